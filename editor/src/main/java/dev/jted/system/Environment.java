package dev.jted.system;

import dev.jted.failure.Refusal;
import dev.jted.file.disk.FilePaths;
import dev.jted.file.disk.PathText;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Where the editor runs. Tests make up their own. */
public record Environment(Path workingFolder, Map<String, String> variables, Folders folders) {
  public Environment(Path workingFolder, Map<String, String> variables) {
    this(workingFolder, variables, Folders.of(variables));
  }

  public boolean has(String variable) {
    return !variables.getOrDefault(variable, "").isEmpty();
  }

  public boolean isWindows() {
    return separator().equals("\\") || "Windows_NT".equals(variables.get("OS"));
  }

  /** A variable's value, or "". Windows spells names in any case, such as {@code Path}. */
  public String value(String variable) {
    if (isWindows()) {
      for (Map.Entry<String, String> entry : variables.entrySet()) {
        if (entry.getKey().equalsIgnoreCase(variable)) {
          return entry.getValue();
        }
      }
    }
    return variables.getOrDefault(variable, "");
  }

  /** The absolute path that a user means by what they typed. {@code ~/} is their home. */
  public Path resolve(String typed) {
    try {
      return tidied(PathText.require(workingFolder, withHome(typed)), typed);
    } catch (FileSystemException e) {
      throw Refusal.cannot("use the name " + typed, e);
    }
  }

  /** The same, or nothing if the text is no path. */
  public Optional<Path> find(String typed) {
    return PathText.resolve(workingFolder, withHome(typed)).map(path -> tidied(path, typed));
  }

  /** Whether a file, folder or link has this name. None has one that is no path. */
  public boolean exists(String typed) {
    return find(typed).filter(path -> Files.exists(path, LinkOption.NOFOLLOW_LINKS)).isPresent();
  }

  /** Resolves a file's name, which must not be written as a folder's. */
  public Path resolveFile(String typed) {
    Path path = resolve(typed);
    if ((typed.endsWith("/") || typed.endsWith(separator())) && !Files.isDirectory(path)) {
      throw new Refusal(typed + ": no such folder");
    }
    return path;
  }

  /** A path as briefly as {@link #resolve} would understand it. */
  public String display(Path path) {
    if (path.startsWith(workingFolder) && !path.equals(workingFolder)) {
      return workingFolder.relativize(path).toString();
    }
    Path home = absolute(variables.getOrDefault("HOME", "")).orElse(null);
    return home != null && home.getNameCount() > 0 && path.startsWith(home)
        ? "~/" + home.relativize(path)
        : path.toString();
  }

  /** The path, if a text such as a variable's value is an absolute one. */
  Optional<Path> absolute(String text) {
    return PathText.absolute(workingFolder.getFileSystem(), text);
  }

  private String separator() {
    return workingFolder.getFileSystem().getSeparator();
  }

  private String withHome(String typed) {
    return typed.startsWith("~/") && has("HOME")
        ? variables.get("HOME") + typed.substring(1)
        : typed;
  }

  private static Path tidied(Path path, String typed) {
    // Only the file system knows where ".." leads after a link.
    return respelled(typed.contains("..") ? FilePaths.identity(path) : path.normalize());
  }

  /**
   * A name that is not UTF-8 reaches Java with U+FFFD in it, but its folder's listing has the
   * bytes.
   */
  private static Path respelled(Path path) {
    Path parent = path.getParent();
    if (parent == null || path.toString().indexOf(0xFFFD) < 0 || Files.exists(path)) {
      return path;
    }
    Path folder = respelled(parent);
    String name = String.valueOf(path.getFileName());
    try (Stream<Path> entries = Files.list(folder)) {
      List<Path> alike =
          entries.filter(entry -> name.equals(String.valueOf(entry.getFileName()))).toList();
      if (alike.size() > 1) {
        throw new Refusal(
            name + ": several files have such a name, which is not UTF-8. Use the browser.");
      }
      return alike.isEmpty() ? folder.resolve(path.getFileName()) : alike.getFirst();
    } catch (IOException e) {
      return path;
    }
  }
}
