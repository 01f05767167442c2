package org.fluecheck.read.workbook;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fluecheck.read.cell.Cell;
import org.fluecheck.read.entry.Fields;
import org.fluecheck.read.entry.Slot;
import org.fluecheck.schema.Binder;
import org.fluecheck.schema.Json;
import org.fluecheck.schema.Property;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.SourceText;
import org.fluecheck.schema.ValueType;

/** What has no cell of its own: extensions, notes on inner blocks, empty blocks, very long text. */
final class OtherFields {
  static final String ADDRESS = "Field";

  /** A cell holds 32,767 characters. */
  private static final int LONGEST_PIECE = 30_000;

  private static final Pattern FRAGILE =
      Pattern.compile("_(?=x\\p{XDigit}{4}_)|[\\p{Cc}\\p{Cs}\\p{Cn}\\p{Cf}&&[^\\n]]");

  private OtherFields() {}

  /** Whether text comes back from a cell as it went in. */
  static boolean fitsCell(String text) {
    return !text.isEmpty()
        && text.length() <= LONGEST_PIECE
        && Cell.of(text).text().equals(text)
        && !Cell.isErrorText(text)
        && !FRAGILE.matcher(text).find();
  }

  /** The values that were not placed, by their addresses. */
  static Map<String, JsonNode> of(JsonNode document, Set<String> placed) {
    Map<String, JsonNode> left = new LinkedHashMap<>();
    gather(document, Fields.DOCUMENT, "", placed, left);
    return left;
  }

  private static void gather(
      JsonNode node,
      ValueType type,
      String address,
      Set<String> placed,
      Map<String, JsonNode> left) {
    String identity = Fields.identity(type).map(Property::name).orElse("");
    if (Fields.isScalar(type) || (node.isEmpty() && !address.isEmpty())) {
      if (!placed.contains(address)) {
        left.put(address, node);
      }
    } else if (type instanceof ValueType.ListOf list) {
      for (int i = 0; i < node.size(); i++) {
        String key =
            Fields.identity(list.item())
                .map(Property::name)
                .map(node.get(i)::path)
                .map(JsonNode::asText)
                .orElse(String.valueOf(i + 1));
        gather(node.get(i), list.item(), Binder.child(address, key), placed, left);
      }
    } else if (node.size() == 1 && node.has(identity)) {
      left.put(address, JsonNodeFactory.instance.objectNode());
    } else {
      node.propertyStream()
          .filter(field -> !field.getKey().equals(identity))
          .forEach(
              field ->
                  gather(
                      field.getValue(),
                      Fields.below(type, field.getKey()),
                      Binder.child(address, field.getKey()),
                      placed,
                      left));
    }
  }

  /** A value as JSON, in as many cells as it needs. */
  static List<String> pieces(JsonNode value) {
    String json = escape(new String(Json.compact(value), StandardCharsets.UTF_8), FRAGILE);
    // A cell's text is trimmed, so no piece may end in a space or in half a character.
    String text = json.length() > LONGEST_PIECE ? escape(json, Pattern.compile("[^!-~]")) : json;
    return IntStream.iterate(0, from -> from < text.length(), from -> from + LONGEST_PIECE)
        .mapToObj(from -> text.substring(from, Math.min(text.length(), from + LONGEST_PIECE)))
        .toList();
  }

  private static String escape(String json, Pattern characters) {
    return characters
        .matcher(json)
        .replaceAll(
            found ->
                found
                    .group()
                    .chars()
                    .mapToObj(c -> "\\\\u%04x".formatted(c))
                    .collect(Collectors.joining()));
  }

  /** Reads the table back: an address, then the pieces of its value. */
  record Reader(SheetInHand sheet, int column) implements SectionReader {
    @Override
    public boolean claims(List<Cell> row) {
      return false;
    }

    @Override
    public void accept(int index, List<Cell> row) {
      String address = Cell.at(row, column).text();
      if (address.equalsIgnoreCase(ADDRESS) || row.size() <= column + 1) {
        return;
      }
      try {
        Slot slot = sheet.entries().root();
        for (String key : Fields.split(address)) {
          slot = slot.child(key);
        }
        String json = row.stream().skip(column + 1L).map(Cell::text).collect(Collectors.joining());
        sheet
            .entries()
            .put(slot, SourceText.json(json).tree(), sheet.grid().reference(index, column + 1));
      } catch (RefusedException e) {
        sheet.fault(index, column + 1, e.errors().get(0).message());
      } catch (IllegalArgumentException e) {
        sheet.fault(index, column, String.valueOf(e.getMessage()));
      }
    }
  }
}
