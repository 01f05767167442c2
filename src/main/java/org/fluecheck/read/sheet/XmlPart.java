package org.fluecheck.read.sheet;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** One XML part of a zipped workbook, pulled an element at a time in bounded memory. */
final class XmlPart implements Closeable {
  private static final int LONGEST_TAG = 1 << 20;
  private static final int LONGEST_TEXT = 1 << 18;
  private static final int DEEPEST = 64;
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final InputStream bytes;
  private final XMLStreamReader xml;
  private long left;
  private int sinceEvent;
  private int depth;

  /** Starts on a part, which may not be longer than its entry in the archive declares. */
  XmlPart(InputStream bytes, long size) throws XMLStreamException {
    this.bytes = bytes;
    left = size;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    xml = factory.createXMLStreamReader(new Counted());
  }

  /** Moves to the next element, and says whether there is one. */
  boolean next() throws XMLStreamException {
    return nextWithin(0);
  }

  /** Moves to the next element inside the one that was at this depth, or else to that one's end. */
  boolean nextWithin(int outer) throws XMLStreamException {
    while (xml.hasNext()) {
      if (step() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
      if (depth < outer) {
        return false;
      }
    }
    return false;
  }

  int depth() {
    return depth;
  }

  boolean is(String name) {
    return xml.getLocalName().equals(name);
  }

  /** An attribute of this element, in any namespace; empty if it has none. */
  String attribute(String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  boolean flag(String name) {
    return attribute(name).equals("1") || attribute(name).equals("true");
  }

  /** The text of this element, up to its end. */
  String text() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int outer = depth; depth >= outer; ) {
      int event = step();
      if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        append(text, xml.getText());
      }
    }
    return text.indexOf("_x") < 0
        ? text.toString()
        : ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  /** The runs of a string, joined, without its phonetic guide. */
  String richText() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int outer = depth; nextWithin(outer); ) {
      if (is("rPh")) {
        text();
      } else if (is("t")) {
        append(text, text());
      }
    }
    return text.toString();
  }

  @Override
  public void close() throws IOException {
    bytes.close();
  }

  private static void append(StringBuilder text, String more) {
    if (text.append(more).length() > LONGEST_TEXT) {
      throw new Spreadsheets.Refusal(
          "A cell holds more than the limit of " + LONGEST_TEXT + " characters.");
    }
  }

  private int step() throws XMLStreamException {
    sinceEvent = 0;
    int event = xml.next();
    if (event == XMLStreamConstants.START_ELEMENT && ++depth > DEEPEST) {
      throw new XMLStreamException("nested too deep");
    }
    if (event == XMLStreamConstants.END_ELEMENT) {
      depth--;
    }
    return event;
  }

  /** The parser holds a whole tag in memory, so the bytes between two events are counted too. */
  private final class Counted extends InputStream {
    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = bytes.read(buffer, offset, length);
      left -= Math.max(count, 0);
      sinceEvent += Math.max(count, 0);
      if (left < 0 || sinceEvent > LONGEST_TAG) {
        throw new Spreadsheets.Refusal(
            "The workbook unzips to more than it declares, or holds a tag past the limit of 1 MiB.");
      }
      return count;
    }
  }
}
