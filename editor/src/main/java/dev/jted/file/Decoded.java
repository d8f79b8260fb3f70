package dev.jted.file;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;

/** A stream of text as UTF-8, and the format that turns it back into the bytes it came from. */
public record Decoded(Format format, InputStream utf8) implements Closeable {
  @Override
  public void close() throws IOException {
    utf8.close();
  }
}
