package dev.jted.file.disk;

import dev.jted.task.Interrupts;
import dev.jted.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * Tells contents apart by their length and two different CRCs. Those run at the speed of memory and
 * need no warm-up, unlike a cryptographic hash; they guard against accidents, not forgery.
 */
public record Fingerprint(long length, long hash) {
  private static final int CHUNK = 64 * 1024;

  static Fingerprint of(byte[] bytes) {
    var sum = new Sum();
    sum.write(bytes, 0, bytes.length);
    return sum.result();
  }

  public static Fingerprint of(Text text) {
    try {
      return of(text.stream(0));
    } catch (IOException e) {
      throw new AssertionError("A text is in memory", e);
    }
  }

  public static Fingerprint of(Path file) throws IOException {
    try (InputStream in = FilePaths.openRegular(file)) {
      return of(in);
    }
  }

  public static Fingerprint of(InputStream in) throws IOException {
    var sum = new Sum();
    var chunk = new byte[CHUNK];
    for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
      Interrupts.check();
      sum.write(chunk, 0, count);
    }
    return sum.result();
  }

  public boolean matches(Text text) {
    return length == text.length() && equals(of(text));
  }

  /** Fingerprints what is written to it. */
  public static final class Sum extends OutputStream {
    private final CRC32 high = new CRC32();
    private final CRC32C low = new CRC32C();
    private long length;

    @Override
    public void write(int octet) {
      write(new byte[] {(byte) octet}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int count) {
      high.update(bytes, from, count);
      low.update(bytes, from, count);
      length += count;
    }

    public Fingerprint result() {
      return new Fingerprint(length, (high.getValue() << Integer.SIZE) | low.getValue());
    }
  }
}
