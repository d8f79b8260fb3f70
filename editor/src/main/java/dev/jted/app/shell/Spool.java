package dev.jted.app.shell;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.jted.file.disk.Fingerprint;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/** Bytes set aside for later: in memory while they are few, then in a private, nameless file. */
final class Spool implements Closeable {
  private static final int MOST_IN_MEMORY = 1 << 20;

  private final ByteArrayOutputStream newest = new ByteArrayOutputStream();
  private final Fingerprint.Sum sum = new Fingerprint.Sum();
  private @Nullable FileChannel older;

  void add(byte[] bytes) throws IOException {
    add(bytes, 0, bytes.length);
  }

  private void add(byte[] bytes, int from, int length) throws IOException {
    sum.write(bytes, from, length);
    newest.write(bytes, from, length);
    if (newest.size() >= MOST_IN_MEMORY) {
      if (older == null) {
        older = FileChannel.open(Files.createTempFile("jted", null), READ, WRITE, DELETE_ON_CLOSE);
      }
      newest.writeTo(Channels.newOutputStream(older));
      newest.reset();
    }
  }

  /** Adds to the spool. Closing it does nothing. */
  OutputStream writer() {
    return new OutputStream() {
      @Override
      public void write(int octet) throws IOException {
        add(new byte[] {(byte) octet});
      }

      @Override
      public void write(byte[] bytes, int from, int length) throws IOException {
        add(bytes, from, length);
      }
    };
  }

  /** Of all that was ever added. */
  Fingerprint fingerprint() {
    return sum.result();
  }

  /** Moves everything out, which leaves the spool empty. */
  void drainTo(OutputStream out) throws IOException {
    if (older != null) {
      Channels.newInputStream(older.position(0)).transferTo(out);
      older.truncate(0);
    }
    newest.writeTo(out);
    newest.reset();
  }

  @Override
  public void close() throws IOException {
    if (older != null) {
      older.close();
    }
  }
}
