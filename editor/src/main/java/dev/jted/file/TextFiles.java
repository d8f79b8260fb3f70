package dev.jted.file;

import dev.jted.file.disk.FilePaths;
import dev.jted.file.disk.Fingerprint;
import dev.jted.file.encoding.Codec;
import dev.jted.file.encoding.Decoded;
import dev.jted.file.encoding.Encoding;
import dev.jted.file.encoding.Format;
import dev.jted.file.encoding.UnencodableException;
import dev.jted.text.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Reads files as texts. */
public final class TextFiles {
  /** The largest file, in bytes. */
  public static final long LARGEST = 4_000_000_000L;

  private static final long READ_AT_ONCE = 4 << 20;

  private TextFiles() {}

  /** A missing file reads as an empty text with {@link Stamp#MISSING}. */
  public static Contents read(Path file) throws IOException {
    if (isAbsent(file)) {
      return new Contents(Text.EMPTY, Format.DEFAULT, Stamp.MISSING);
    }
    try (FileReading reading = open(file, null)) {
      return reading.whole(new CompletableFuture<>());
    }
  }

  /**
   * Reads in a given character set, unless saving would then change the file. Whether there is a
   * byte-order mark is for the file to say.
   */
  public static Contents read(Path file, Encoding encoding) throws IOException {
    if (isAbsent(file)) {
      return new Contents(Text.EMPTY, Format.DEFAULT.with(encoding), Stamp.MISSING);
    }
    try (FileReading reading = open(file, encoding.charset())) {
      Contents contents = reading.whole(new CompletableFuture<>());
      if (!reading.suitsEncoding() || !roundTrips(contents)) {
        throw FilePaths.refusal(file, "it is not valid " + encoding.label());
      }
      return contents;
    }
  }

  /** The text as a stream, for a file of any size. A null charset is detected. */
  public static Decoded stream(Path file, @Nullable Charset charset) throws IOException {
    return Codec.openWhole(FilePaths.openRegular(file), charset);
  }

  private static boolean roundTrips(Contents contents) throws IOException {
    var sum = new Fingerprint.Sum();
    try {
      Codec.write(contents.text(), contents.format(), sum);
    } catch (UnencodableException e) {
      return false;
    }
    return sum.result().equals(new Fingerprint(contents.stamp().size(), contents.stamp().hash()));
  }

  /** Bytes that are no file's, so the stamp is {@link Stamp#MISSING}. */
  public static Contents decode(byte[] bytes) {
    try (var reading = new FileReading(new ByteArrayInputStream(bytes), List.of(), null)) {
      return new Contents(
          reading.whole(new CompletableFuture<>()).text(),
          reading.format(),
          Stamp.MISSING,
          reading.doubt());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Reads a small file whole; of a large one the first lines, and the rest on the given executor.
   */
  public static Loading begin(Path file, Executor background) throws IOException {
    if (isAbsent(file) || Files.size(file) <= READ_AT_ONCE) {
      return Loading.of(read(file));
    }
    FileReading reading = open(file, null);
    try {
      var loading =
          new Loading(reading.head(), reading.format(), reading.doubt(), new CompletableFuture<>());
      background.execute(() -> finish(reading, loading.whole()));
      return loading;
    } catch (IOException e) {
      reading.close();
      throw e;
    }
  }

  private static void finish(FileReading reading, CompletableFuture<Contents> result) {
    try (reading) {
      result.complete(reading.whole(result));
    } catch (IOException | RuntimeException e) {
      result.completeExceptionally(e);
    }
  }

  private static boolean isAbsent(Path file) throws IOException {
    if (!Files.notExists(file)) {
      return false;
    }
    if (Files.isSymbolicLink(file)) {
      throw FilePaths.refusal(file, "it is a link to a missing file");
    }
    return true;
  }

  private static FileReading open(Path file, @Nullable Charset charset) throws IOException {
    List<Object> metadata = Stamp.metadataOf(file);
    requireRoom(file, Files.size(file));
    return new FileReading(FilePaths.openRegular(file), metadata, charset);
  }

  private static void requireRoom(Path file, long size) throws IOException {
    if (size > LARGEST) {
      throw FilePaths.refusal(file, "it is larger than 4 GB, the most that jted opens");
    }
    long needed = size + size / 8;
    if (needed > freeMemory()) {
      System.gc();
      if (needed > freeMemory()) {
        throw FilePaths.refusal(
            file,
            "it needs "
                + (needed >> 20)
                + " MB of memory and "
                + (freeMemory() >> 20)
                + " MB are free");
      }
    }
  }

  private static long freeMemory() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
  }
}
