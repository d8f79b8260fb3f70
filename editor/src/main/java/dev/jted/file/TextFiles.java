package dev.jted.file;

import dev.jted.text.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Reads files as texts, and answers what an editor asks about a path. */
public final class TextFiles {
  /** The largest file, in bytes. */
  public static final long LARGEST = 4_000_000_000L;

  private static final long READ_AT_ONCE = 4 << 20;
  private static final int MOST_LINKS = 40;
  private static final int TYPE_BITS = 0xF000;
  private static final int FIFO = 0x1000;
  private static final int SOCKET = 0xC000;
  private static final int WRITE_BITS = 0222;

  private TextFiles() {}

  /** A missing file reads as an empty text with {@link Stamp#MISSING}. */
  public static Contents read(Path file) throws IOException {
    if (isAbsent(file)) {
      return new Contents(Text.EMPTY, Format.DEFAULT, Stamp.MISSING);
    }
    try (Reading reading = open(file, null)) {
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
    try (Reading reading = open(file, encoding.charset())) {
      Contents contents = reading.whole(new CompletableFuture<>());
      if (!reading.suitsEncoding() || !roundTrips(contents)) {
        throw refusal(file, "it is not valid " + encoding.label());
      }
      return contents;
    }
  }

  private static boolean roundTrips(Contents contents) throws IOException {
    var sum = new Fingerprint.Sum();
    try (OutputStream out = Codec.encoder(sum, contents.format())) {
      contents.text().writeTo(out);
    } catch (UnencodableException e) {
      return false;
    }
    return sum.result().equals(new Fingerprint(contents.stamp().size(), contents.stamp().hash()));
  }

  /** Bytes that are no file's, so the stamp is {@link Stamp#MISSING}. */
  public static Contents decode(byte[] bytes) {
    try (var reading = new Reading(new ByteArrayInputStream(bytes), List.of(), null)) {
      return new Contents(
          reading.whole(new CompletableFuture<>()).text(), reading.format(), Stamp.MISSING);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Reads a small file whole; of a large one the first lines, and the rest on the given executor.
   */
  public static Loading begin(Path file, Executor background) throws IOException {
    if (isAbsent(file) || Files.size(file) <= READ_AT_ONCE) {
      Contents all = read(file);
      return new Loading(all.text(), all.format(), CompletableFuture.completedFuture(all));
    }
    Reading reading = open(file, null);
    try {
      var loading = new Loading(reading.head(), reading.format(), new CompletableFuture<>());
      background.execute(() -> finish(reading, loading.whole()));
      return loading;
    } catch (IOException e) {
      reading.close();
      throw e;
    }
  }

  private static void finish(Reading reading, CompletableFuture<Contents> result) {
    try (reading) {
      result.complete(reading.whole(result));
    } catch (IOException | RuntimeException e) {
      result.completeExceptionally(e);
    }
  }

  /** The absolute path without links, also of a file that is yet to be made. */
  public static Path identity(Path path) {
    return identity(path.toAbsolutePath(), MOST_LINKS);
  }

  private static Path identity(Path path, int linksLeft) {
    try {
      return path.toRealPath();
    } catch (IOException missing) {
      Path parent = path.getParent();
      if (parent == null) {
        return path;
      }
      Path named = identity(parent, linksLeft).resolve(path.getFileName()).normalize();
      try {
        Path target = named.resolveSibling(Files.readSymbolicLink(named));
        boolean loops = linksLeft == 0 || !(missing instanceof NoSuchFileException);
        return loops ? named : identity(target, linksLeft - 1);
      } catch (IOException notALink) {
        return named;
      }
    }
  }

  /** Whether two paths lead to one file, be it through links of either kind. */
  public static boolean same(Path a, Path b) {
    try {
      return Files.isSameFile(identity(a), identity(b));
    } catch (IOException e) {
      return false;
    }
  }

  /** Why a file may not be changed. Root could ignore a missing write bit, but heeds it. */
  public static Optional<String> readOnlyReason(Path file) {
    try {
      if (Disk.IS_UNIX && (mode(file) & WRITE_BITS) == 0) {
        return Optional.of("it has no write permission");
      }
    } catch (IOException e) {
      return Optional.empty();
    }
    return Files.isWritable(file) || !Files.exists(file)
        ? Optional.empty()
        : Optional.of("you may not write to it");
  }

  /** Looks before it opens, because opening a FIFO waits for a writer. */
  static InputStream openRegular(Path file) throws IOException {
    requireRegular(file);
    return Files.newInputStream(file);
  }

  static void requireRegular(Path file) throws IOException {
    var attributes = Files.readAttributes(file, BasicFileAttributes.class);
    if (attributes.isDirectory()) {
      throw refusal(file, "it is a folder");
    }
    if (!attributes.isRegularFile()) {
      int type = Disk.IS_UNIX ? mode(file) & TYPE_BITS : 0;
      throw refusal(
          file, "it is a " + (type == FIFO ? "FIFO" : type == SOCKET ? "socket" : "device"));
    }
  }

  static FileSystemException refusal(Path file, String reason) {
    return new FileSystemException(file.toString(), null, reason);
  }

  private static boolean isAbsent(Path file) throws IOException {
    if (!Files.notExists(file)) {
      return false;
    }
    if (Files.isSymbolicLink(file)) {
      throw refusal(file, "it is a link to a missing file");
    }
    return true;
  }

  private static Reading open(Path file, @Nullable Charset charset) throws IOException {
    List<Object> metadata = Stamp.metadataOf(file);
    requireRoom(file, Files.size(file));
    return new Reading(openRegular(file), metadata, charset);
  }

  private static void requireRoom(Path file, long size) throws IOException {
    if (size > LARGEST) {
      throw refusal(file, "it is larger than 4 GB, the most that jted opens");
    }
    long needed = size + size / 8;
    if (needed > freeMemory()) {
      System.gc();
      if (needed > freeMemory()) {
        throw refusal(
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

  private static int mode(Path file) throws IOException {
    return (Integer) Files.getAttribute(file, "unix:mode");
  }
}
