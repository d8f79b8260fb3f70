package dev.jted.workspace;

import dev.jted.file.Folders;
import dev.jted.file.TextFiles;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;

/** Where the editor runs. Tests make up their own. */
public record Environment(Path workingFolder, Map<String, String> variables, Folders folders) {
  public Environment(Path workingFolder, Map<String, String> variables) {
    this(workingFolder, variables, Folders.of(variables));
  }

  public boolean has(String variable) {
    return !variables.getOrDefault(variable, "").isEmpty();
  }

  /** The absolute path that a user means by what they typed. {@code ~/} is their home. */
  public Path resolve(String typed) {
    try {
      boolean fromHome = typed.startsWith("~/") && has("HOME");
      Path path =
          workingFolder.resolve(fromHome ? variables.get("HOME") + typed.substring(1) : typed);
      // Only the file system knows where ".." leads after a link.
      return typed.contains("..") ? TextFiles.identity(path) : path.normalize();
    } catch (InvalidPathException e) {
      throw new Refusal("Cannot use the name " + typed + ": " + e.getReason() + ".");
    }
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
}
