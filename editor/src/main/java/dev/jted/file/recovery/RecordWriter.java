package dev.jted.file.recovery;

import dev.jted.file.disk.Fingerprint;
import dev.jted.text.Change;
import dev.jted.text.ChangeSet;
import dev.jted.text.Range;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes the fields of stored records. Each record ends with the CRC-32C of its bytes. */
final class RecordWriter {
  private final OutputStream plain;
  private final CRC32C checksum = new CRC32C();
  private final OutputStream out;

  RecordWriter(OutputStream target) {
    this.plain = new BufferedOutputStream(target);
    this.out = new CheckedOutputStream(plain, checksum);
  }

  void kind(StoredKind kind) throws IOException {
    plain.write(kind.firstLine());
  }

  /** Seven bits a byte, the lowest first; the top bit says that more follow. */
  void number(long value) throws IOException {
    long rest = value;
    for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
      out.write((int) (rest & 0x7F) | 0x80);
    }
    out.write((int) rest);
  }

  void flag(boolean value) throws IOException {
    number(value ? 1 : 0);
  }

  void text(Text text) throws IOException {
    number(text.length());
    if (!text.isEmpty()) {
      text.writeTo(out);
    }
  }

  void string(String string) throws IOException {
    text(Text.of(string));
  }

  /** As a URI, which spells the name's bytes the same in every locale. */
  void path(@Nullable Path file) throws IOException {
    string(file == null ? "" : file.toUri().toString());
  }

  void fingerprint(Fingerprint fingerprint) throws IOException {
    number(fingerprint.length());
    number(fingerprint.hash());
  }

  void changes(ChangeSet changes) throws IOException {
    number(changes.changes().size());
    for (Change change : changes.changes()) {
      number(change.from());
      number(change.to() - change.from());
      text(change.insert());
    }
  }

  void selection(Selection selection) throws IOException {
    number(selection.ranges().size());
    for (Range range : selection.ranges()) {
      number(range.anchor());
      number(range.head());
    }
    number(selection.primaryIndex());
  }

  void endRecord() throws IOException {
    plain.write(ByteBuffer.allocate(Integer.BYTES).putInt((int) checksum.getValue()).array());
    checksum.reset();
  }

  void flush() throws IOException {
    plain.flush();
  }
}
