package dev.jted.search.lines;

import java.util.Set;

/**
 * The files that the user is working on, by their names in the project. They settle ties.
 *
 * @param current empty if the current buffer is no file of the project
 */
public record WorkingSet(String current, Set<String> open, Set<String> recent) {
  /** Has the root for the current folder, so that a search is repeatable. */
  public static final WorkingSet NONE = new WorkingSet("", Set.of(), Set.of());

  private static final int OPEN = 1;
  private static final int RECENT = 2;
  private static final int OTHER = 3;

  /** The current file is nearest, then open and recent ones, then others by the folders between. */
  int distance(String name) {
    if (name.equals(current) || open.contains(name)) {
      return name.equals(current) ? 0 : OPEN;
    } else if (recent.contains(name)) {
      return RECENT;
    }
    return OTHER + foldersNotShared(current, name) + foldersNotShared(name, current);
  }

  private static int foldersNotShared(String path, String other) {
    int count = 0;
    for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
      count += other.regionMatches(0, path, 0, slash + 1) ? 0 : 1;
    }
    return count;
  }
}
