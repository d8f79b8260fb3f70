package dev.jted.file.recovery;

import dev.jted.text.Change;
import dev.jted.text.ChangeSet;
import dev.jted.text.History.Revision;
import dev.jted.text.History.Step;
import dev.jted.text.Selection;
import dev.jted.text.Utf8;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.TreeSet;

/** The part of a history that is kept: connected states around the current one, renumbered. */
record UndoWindow(List<Revision> revisions, int current) {
  /** No less than the bytes that the numbers of a change, a range or a revision take. */
  private static final int OVERHEAD = 24;

  /** Grows from the current state, always by the newest revision that still fits. */
  static UndoWindow of(List<Revision> all, int current, long budget) {
    var children = new HashMap<Integer, List<Integer>>();
    for (int state = 1; state < all.size(); state++) {
      children.computeIfAbsent(all.get(state).parent(), _ -> new ArrayList<>()).add(state);
    }
    var kept = new TreeSet<Integer>();
    var reachable = new TreeSet<Integer>();
    var taken = new BitSet();
    long left = budget;
    Integer arrived = current;
    while (arrived != null) {
      kept.add(arrived);
      // A revision is the edge between its state and its parent's, and is crossed either way.
      reachable.add(arrived);
      reachable.addAll(children.getOrDefault(arrived, List.of()));
      arrived = null;
      while (arrived == null && !reachable.isEmpty()) {
        int edge = reachable.removeLast();
        if (edge > 0 && !taken.get(edge) && size(all.get(edge)) <= left) {
          taken.set(edge);
          left -= size(all.get(edge));
          arrived = kept.contains(edge) ? all.get(edge).parent() : edge;
        }
      }
    }
    return renumbered(all, List.copyOf(kept), current);
  }

  private static UndoWindow renumbered(List<Revision> all, List<Integer> kept, int current) {
    var revisions = new ArrayList<Revision>();
    for (int state : kept) {
      Revision old = all.get(state);
      boolean root = revisions.isEmpty();
      revisions.add(
          new Revision(
              root ? 0 : Collections.binarySearch(kept, old.parent()),
              root ? List.of() : old.steps(),
              root ? Selection.START : old.before(),
              root ? Selection.START : old.after(),
              old.label(),
              old.time()));
    }
    return new UndoWindow(revisions, Collections.binarySearch(kept, current));
  }

  private static long size(Revision revision) {
    int ranges = revision.before().ranges().size() + revision.after().ranges().size();
    long size = OVERHEAD * (1L + ranges) + Utf8.length(revision.label());
    for (Step step : revision.steps()) {
      size += size(step.forward()) + size(step.backward());
    }
    return size;
  }

  private static long size(ChangeSet changes) {
    long size = 1;
    for (Change change : changes.changes()) {
      size += OVERHEAD + change.insert().length();
    }
    return size;
  }
}
