package dev.jted.file.recovery;

import dev.jted.file.disk.FilePaths;
import dev.jted.file.disk.Fingerprint;
import dev.jted.file.disk.PathText;
import dev.jted.text.Change;
import dev.jted.text.ChangeSet;
import dev.jted.text.Range;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import dev.jted.text.TextBuilder;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads what {@link RecordWriter} wrote. Fields are not to be trusted until {@link #endRecord} has
 * passed, so no count reserves memory: a wrong one only runs into the end of the file.
 */
final class RecordReader implements Closeable {
  /** The file is cut short or changed from here on. */
  static final class DamageException extends IOException {
    DamageException() {
      super("it is damaged");
    }
  }

  private static final int CHUNK = 8192;

  private final BufferedInputStream plain;
  private final CRC32C checksum = new CRC32C();
  private final InputStream in;

  RecordReader(Path file) throws IOException {
    this.plain = new BufferedInputStream(FilePaths.openRegular(file));
    this.in = new CheckedInputStream(plain, checksum);
  }

  static void require(boolean sound) throws DamageException {
    if (!sound) {
      throw new DamageException();
    }
  }

  void kind(StoredKind kind) throws IOException {
    byte[] expected = kind.firstLine();
    require(Arrays.equals(expected, plain.readNBytes(expected.length)));
  }

  boolean hasMore() throws IOException {
    plain.mark(1);
    boolean more = plain.read() >= 0;
    plain.reset();
    return more;
  }

  long number() throws IOException {
    long value = 0;
    for (int shift = 0; shift < Long.SIZE; shift += 7) {
      int octet = in.read();
      require(octet >= 0);
      value |= (long) (octet & 0x7F) << shift;
      if (octet < 0x80) {
        return value;
      }
    }
    throw new DamageException();
  }

  /** A number from 0 up to, but without, a bound. */
  int index(int bound) throws IOException {
    long value = number();
    require(value >= 0 && value < bound);
    return (int) value;
  }

  boolean flag() throws IOException {
    return index(2) == 1;
  }

  Text text() throws IOException {
    long length = size();
    if (length <= CHUNK) {
      return Text.of(bytes((int) length));
    }
    var builder = new TextBuilder();
    while (builder.length() < length) {
      byte[] chunk = bytes((int) Math.min(CHUNK, length - builder.length()));
      builder.append(chunk, 0, chunk.length);
    }
    return builder.build();
  }

  String string() throws IOException {
    return text().toString();
  }

  @Nullable Path path() throws IOException {
    String uri = string();
    return uri.isEmpty() ? null : PathText.ofUri(uri).orElseThrow(DamageException::new);
  }

  Fingerprint fingerprint() throws IOException {
    return new Fingerprint(number(), number());
  }

  ChangeSet changes() throws IOException {
    var changes = new ArrayList<Change>();
    long reached = 0;
    for (long left = size(); left > 0; left--) {
      long from = size();
      require(from >= reached);
      reached = from + size();
      changes.add(new Change(from, reached, text()));
    }
    return ChangeSet.of(changes);
  }

  Selection selection() throws IOException {
    var ranges = new ArrayList<Range>();
    for (long left = size(); left > 0; left--) {
      ranges.add(new Range(size(), size()));
    }
    return Selection.of(ranges, index(ranges.size()));
  }

  void endRecord() throws IOException {
    byte[] stored = plain.readNBytes(Integer.BYTES);
    require(stored.length == Integer.BYTES);
    require(ByteBuffer.wrap(stored).getInt() == (int) checksum.getValue());
    checksum.reset();
  }

  /** Copies what follows the last record, and returns its fingerprint. */
  Fingerprint copyRest(OutputStream out) throws IOException {
    var sum = new Fingerprint.Sum();
    var chunk = new byte[CHUNK];
    for (int count = plain.read(chunk); count >= 0; count = plain.read(chunk)) {
      sum.write(chunk, 0, count);
      out.write(chunk, 0, count);
    }
    return sum.result();
  }

  @Override
  public void close() throws IOException {
    plain.close();
  }

  /** A count or an offset, small enough for two of them to be added. */
  private long size() throws IOException {
    long value = number();
    require(value >= 0 && value < Long.MAX_VALUE / 2);
    return value;
  }

  private byte[] bytes(int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    require(bytes.length == count);
    return bytes;
  }
}
