package dev.jted.file.disk;

import java.io.IOError;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Turns text from outside the program into a path, which it may not be. Windows forbids {@code
 * :*?"<>|} in a name, every system forbids NUL, and a locale may lack a name's characters. Java
 * throws an unchecked exception for these, so all such text goes through here.
 */
public final class PathText {
  private PathText() {}

  /** The path that a text names from a folder, for a caller that reports why there is none. */
  public static Path require(Path folder, String text) throws FileSystemException {
    try {
      Path path = folder.resolve(text);
      // Windows reads Q:name from that drive's own working folder, which it may not have.
      return path.getRoot() == null ? path : path.toAbsolutePath();
    } catch (InvalidPathException e) {
      throw invalid(text, e.getReason());
    } catch (IOError e) {
      throw invalid(text, "no such drive");
    }
  }

  /** The same for a caller to whom a text that is no path matches no file. */
  public static Optional<Path> resolve(Path folder, String text) {
    try {
      return Optional.of(require(folder, text));
    } catch (FileSystemException e) {
      return Optional.empty();
    }
  }

  /** The path, if the text is an absolute one. */
  public static Optional<Path> absolute(String text) {
    return absolute(FileSystems.getDefault(), text);
  }

  public static Optional<Path> absolute(FileSystem system, String text) {
    try {
      Path path = system.getPath(text);
      return path.isAbsolute() ? Optional.of(path) : Optional.empty();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** The path of a well-formed {@code file:} URI, such as {@link Path#toUri} writes. */
  public static Optional<Path> ofUri(String uri) {
    try {
      // Any other scheme would have Java look for a file system of that name.
      return uri.startsWith("file:") ? Optional.of(Path.of(URI.create(uri))) : Optional.empty();
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private static FileSystemException invalid(String text, String reason) {
    return new FileSystemException(text, null, "that is not a valid file name (" + reason + ")");
  }
}
