package dev.jted.file.disk;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;

/** Answers what an editor asks about a path: where it leads, and what may be done there. */
public final class FilePaths {
  private static final int MOST_LINKS = 40;
  private static final int TYPE_BITS = 0xF000;
  private static final int FIFO = 0x1000;
  private static final int SOCKET = 0xC000;
  private static final int WRITE_BITS = 0222;

  private FilePaths() {}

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
  public static InputStream openRegular(Path file) throws IOException {
    requireRegular(file);
    return Files.newInputStream(file);
  }

  public static void requireRegular(Path file) throws IOException {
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

  public static FileSystemException refusal(Path file, String reason) {
    return new FileSystemException(file.toString(), null, reason);
  }

  private static int mode(Path file) throws IOException {
    return (Integer) Files.getAttribute(file, "unix:mode");
  }

  /**
   * An absolute path with no links in it, as far as it exists. A link to nothing stays as it is.
   */
  public static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      Path absolute = path.toAbsolutePath().normalize();
      Path parent = absolute.getParent();
      return parent == null ? absolute : real(parent).resolve(absolute.getFileName());
    }
  }

  /** A path with {@code /} between its names on every system. */
  public static String slashed(Path path) {
    return path.toString().replace(path.getFileSystem().getSeparator(), "/");
  }
}
