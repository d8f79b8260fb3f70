package dev.jted.file.encoding;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * A stream of text as UTF-8, and the format that turns it back into the bytes it came from.
 *
 * @param suitsEncoding whether the encoding has explained every byte so far, or is the one that
 *     detection would choose
 */
public record Decoded(
    Format format, InputStream utf8, BooleanSupplier suitsEncoding, Optional<EncodingDoubt> doubt)
    implements Closeable {
  @Override
  public void close() throws IOException {
    utf8.close();
  }
}
