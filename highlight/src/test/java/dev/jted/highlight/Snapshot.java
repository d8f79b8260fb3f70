package dev.jted.highlight;

import java.util.Iterator;
import java.util.List;

record Snapshot(List<String> lines) implements Lines {
  @Override
  public int count() {
    return lines.size();
  }

  @Override
  public Iterator<String> from(int line) {
    return lines.listIterator(line);
  }
}
