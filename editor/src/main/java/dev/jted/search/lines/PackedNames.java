package dev.jted.search.lines;

import java.util.ArrayList;
import java.util.List;

/**
 * A growing list of strings, joined into pages. A collection stops the editor for as long as it
 * takes to copy the new objects that are still in use, so a large project must not leave some for
 * each of its files. For one thread at a time.
 */
final class PackedNames {
  private static final int PAGE = 256;

  private final List<String> fullPages = new ArrayList<>();
  private final StringBuilder lastPage = new StringBuilder();

  /** For each page, the index at which each name starts, and then the end of the last. */
  private final List<int[]> starts = new ArrayList<>();

  private int size;

  int size() {
    return size;
  }

  void add(String name) {
    if (size % PAGE == 0) {
      starts.add(new int[PAGE + 1]);
    }
    starts.getLast()[size % PAGE + 1] = lastPage.append(name).length();
    if (++size % PAGE == 0) {
      fullPages.add(lastPage.toString());
      lastPage.setLength(0);
    }
  }

  String get(int index) {
    int page = index / PAGE;
    int from = starts.get(page)[index % PAGE];
    int to = starts.get(page)[index % PAGE + 1];
    return page < fullPages.size()
        ? fullPages.get(page).substring(from, to)
        : lastPage.substring(from, to);
  }
}
