package dev.jted.system;

import dev.jted.failure.Refusal;
import dev.jted.file.disk.FilePaths;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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
    return File.separatorChar == '\\' || "Windows_NT".equals(variables.get("OS"));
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
      boolean fromHome = typed.startsWith("~/") && has("HOME");
      Path path =
          workingFolder.resolve(fromHome ? variables.get("HOME") + typed.substring(1) : typed);
      // Only the file system knows where ".." leads after a link.
      return respelled(typed.contains("..") ? FilePaths.identity(path) : path.normalize());
    } catch (InvalidPathException e) {
      throw new Refusal("Cannot use the name " + typed + ": " + e.getReason() + ".");
    }
  }

  /** The same for a file's name, which must not be written as a folder's. */
  public Path resolveFile(String typed) {
    Path path = resolve(typed);
    if (typed.endsWith("/") && !Files.isDirectory(path)) {
      throw new Refusal(typed + ": no such folder");
    }
    return path;
  }

  /** A path as briefly as {@link #resolve} would understand it. */
  public String display(Path path) {
    if (path.startsWith(workingFolder) && !path.equals(workingFolder)) {
      return workingFolder.relativize(path).toString();
    }
    Path home = Path.of(variables.getOrDefault("HOME", ""));
    return home.isAbsolute() && home.getNameCount() > 0 && path.startsWith(home)
        ? "~/" + home.relativize(path)
        : path.toString();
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
      return alike.isEmpty() ? folder.resolve(name) : alike.getFirst();
    } catch (IOException e) {
      return path;
    }
  }
}
