package dev.jted.search.lines;

import java.util.Set;

/**
 * The files that the user is working on, by their names in the project. They settle ties.
 *
 * @param current empty if the current buffer is no file of the project
 */
public record WorkingSet(String current, Set<String> open, Set<String> recent) {
  /** Puts all files at the same distance, so that a search is repeatable. */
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
    int distance = OTHER;
    for (int slash = current.indexOf('/'); slash >= 0; slash = current.indexOf('/', slash + 1)) {
      distance += name.regionMatches(0, current, 0, slash + 1) ? 0 : 1;
    }
    return distance;
  }
}
