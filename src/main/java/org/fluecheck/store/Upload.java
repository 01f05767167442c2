package org.fluecheck.store;

import java.util.List;
import org.fluecheck.read.DocumentReader;
import org.fluecheck.read.Submission;
import org.fluecheck.schema.RefusedException;

/** A test as it was handed in: the document first, then its logs, mapping and settings. */
public record Upload(List<NamedFile> files) {
  public NamedFile document() {
    return files.get(0);
  }

  public List<NamedFile> attachments() {
    return files.subList(1, files.size());
  }

  /**
   * Reads the test. Only these files are read, whatever paths the document names.
   *
   * @throws RefusedException with every fault
   */
  public Submission read() {
    return DocumentReader.read(
        document().input(), attachments().stream().map(NamedFile::input).toList());
  }
}
