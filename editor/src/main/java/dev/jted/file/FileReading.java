package dev.jted.file;

import dev.jted.file.disk.Fingerprint;
import dev.jted.file.encoding.Codec;
import dev.jted.file.encoding.Decoded;
import dev.jted.file.encoding.EncodingDoubt;
import dev.jted.file.encoding.Format;
import dev.jted.task.Interrupts;
import dev.jted.text.Text;
import dev.jted.text.TextBuilder;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** One pass over a file's bytes, which gives its text and its stamp. */
final class FileReading implements Closeable {
  private static final int CHUNK = 128 * 1024;
  private static final int LONGEST_CHARACTER = 4;

  private final Fingerprint.Sum sum = new Fingerprint.Sum();
  private final List<Object> metadata;
  private final Decoded decoded;
  private final byte[] chunk = new byte[CHUNK];
  private int held;

  /**
   * Takes over the stream.
   *
   * @param metadata from before the first byte was read, so that a change meanwhile is noticed
   * @param charset the one to use, or null to detect it
   */
  FileReading(InputStream source, List<Object> metadata, @Nullable Charset charset)
      throws IOException {
    this.metadata = metadata;
    this.decoded = Codec.openWhole(new Summing(source, sum), charset);
  }

  Format format() {
    return decoded.format();
  }

  Optional<EncodingDoubt> doubt() {
    return decoded.doubt();
  }

  /** The first lines. To be asked at most once, before {@link #whole}. */
  Text head() throws IOException {
    held = decoded.utf8().readNBytes(chunk, 0, CHUNK);
    Text text = new TextBuilder().append(chunk, 0, held).build();
    long lines = text.lineStart(text.lineCount() - 1);
    return text.slice(0, lines > 0 ? lines : text.snap(held - LONGEST_CHARACTER));
  }

  /** Reads to the end, unless the thread is interrupted or the result is cancelled. */
  Contents whole(CompletableFuture<?> result) throws IOException {
    try {
      return new Contents(text(result), format(), new Stamp(sum.result(), metadata), doubt());
    } catch (OutOfMemoryError e) {
      throw new IOException("there is not enough memory for it", e);
    } catch (ArithmeticException e) {
      throw new IOException("it has more than 2 billion lines", e);
    }
  }

  private Text text(CompletableFuture<?> result) throws IOException {
    var builder = new TextBuilder();
    for (int count = held; count >= 0; count = decoded.utf8().read(chunk)) {
      Interrupts.check();
      if (result.isCancelled()) {
        throw new CancellationException();
      }
      builder.append(chunk, 0, count);
    }
    return builder.build();
  }

  /** Whether the encoding explained every byte, or is the one that detection would choose. */
  boolean suitsEncoding() {
    return decoded.suitsEncoding().getAsBoolean();
  }

  @Override
  public void close() throws IOException {
    decoded.close();
  }

  private static final class Summing extends FilterInputStream {
    private final Fingerprint.Sum sum;

    Summing(InputStream source, Fingerprint.Sum sum) {
      super(source);
      this.sum = sum;
    }

    @Override
    public int read() throws IOException {
      int octet = in.read();
      if (octet >= 0) {
        sum.write(octet);
      }
      return octet;
    }

    @Override
    public int read(byte[] out, int at, int wanted) throws IOException {
      int count = in.read(out, at, wanted);
      sum.write(out, at, Math.max(0, count));
      return count;
    }
  }
}
