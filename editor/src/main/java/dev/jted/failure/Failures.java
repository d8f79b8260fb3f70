package dev.jted.failure;

import java.io.FileNotFoundException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Words for what went wrong. */
public final class Failures {
  /** Marks an exception whose message is already such a cause. */
  public interface Worded {}

  private Failures() {}

  /** A short cause without the path, to follow "Cannot save a.c: ". */
  public static String cause(Throwable failure) {
    Throwable inner = failure.getCause();
    if (inner != null && inner.toString().equals(failure.getMessage())) {
      return cause(inner);
    }
    return switch (failure) {
      case UncheckedIOException e when inner != null -> cause(inner);
      case Worded _ -> String.valueOf(failure.getMessage());
      case AccessDeniedException _ -> "permission denied";
      case NoSuchFileException _ -> "no such file or folder";
      case FileAlreadyExistsException _ -> "a file of that name is in the way";
      case NotDirectoryException _ -> "it is not a folder";
      case DirectoryNotEmptyException _ -> "the folder is not empty";
      case OutOfMemoryError _ -> "out of memory";
      case CancellationException _ -> "cancelled";
      case FileSystemException e -> reword(e.getReason(), e);
      case FileNotFoundException e -> reword(inBrackets(String.valueOf(e.getMessage())), e);
      default -> reword(failure.getMessage(), failure);
    };
  }

  /**
   * Whether the reader of our output has gone. Java gives no error number, only the system's words.
   */
  public static boolean isClosedPipe(Throwable failure) {
    return cause(failure).toLowerCase(Locale.ROOT).contains("pipe");
  }

  private static String inBrackets(String message) {
    int open = message.lastIndexOf('(');
    return open >= 0 && message.endsWith(")")
        ? message.substring(open + 1, message.length() - 1)
        : message;
  }

  private static String reword(@Nullable String reason, Throwable failure) {
    if (reason == null || reason.isEmpty()) {
      return failure.getClass().getSimpleName();
    }
    if (reason.startsWith("Too many levels of symbolic links")) {
      return "its links form a loop";
    }
    return switch (reason) {
      case "No space left on device", "There is not enough space on the disk" -> "disk full";
      case "Is a directory" -> "it is a folder";
      case "Not a directory" -> "part of its path is not a folder";
      default -> Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
    };
  }
}
