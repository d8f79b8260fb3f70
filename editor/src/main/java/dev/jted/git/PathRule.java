package dev.jted.git;

import dev.jted.project.Glob;

/**
 * One line of an ignore file, or one word of a {@link Glob}.
 *
 * @param anchored whether the pattern is held against the whole path, and not just its last name
 */
public record PathRule(Wildcard pattern, boolean negated, boolean anchored, boolean foldersOnly) {
  public static PathRule parse(String line, boolean ignoreCase) {
    boolean negated = line.startsWith("!");
    boolean foldersOnly = line.endsWith("/");
    String body = line.substring(negated ? 1 : 0, line.length() - (foldersOnly ? 1 : 0));
    var pattern = new Wildcard(body.startsWith("/") ? body.substring(1) : body, ignoreCase);
    return new PathRule(pattern, negated, body.contains("/"), foldersOnly);
  }

  /**
   * Whether the rule covers a path.
   *
   * @param base where the part of the path below the rule's own folder starts
   * @param name where the path's last name starts
   */
  public boolean matches(String path, int base, int name, boolean isFolder) {
    return (isFolder || !foldersOnly) && pattern.matches(path, anchored ? base : name);
  }
}
