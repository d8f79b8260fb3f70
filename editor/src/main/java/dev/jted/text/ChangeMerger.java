package dev.jted.text;

import java.util.ArrayList;
import java.util.List;

/**
 * Makes one change set of several that follow each other. Of two, the first leads to a middle text
 * and the second from it; changes that touch in the middle text become one.
 */
final class ChangeMerger {
  private final List<Change> first;
  private final List<Change> second;

  /** The next change of each, and how much the first's before it have made the text grow. */
  private int i;

  private int j;
  private long growth;

  private ChangeMerger(ChangeSet first, ChangeSet second) {
    this.first = first.changes();
    this.second = second.changes();
  }

  /** By halves, so that no change is copied more than a logarithmic number of times. */
  static ChangeSet merge(List<ChangeSet> sequence) {
    if (sequence.size() <= 1) {
      return sequence.isEmpty() ? ChangeSet.NONE : sequence.getFirst();
    }
    int half = sequence.size() / 2;
    var merger =
        new ChangeMerger(
            merge(sequence.subList(0, half)), merge(sequence.subList(half, sequence.size())));
    var merged = new ArrayList<Change>();
    while (merger.nextStart() < Long.MAX_VALUE) {
      merged.add(merger.nextGroup());
    }
    return ChangeSet.of(merged);
  }

  private long startOfFirst() {
    return i < first.size() ? first.get(i).from() + growth : Long.MAX_VALUE;
  }

  private long nextStart() {
    return Math.min(startOfFirst(), j < second.size() ? second.get(j).from() : Long.MAX_VALUE);
  }

  private Change nextGroup() {
    long end = nextStart();
    long from = end - growth;
    Text insert = Text.EMPTY;
    // What the first put in, of which all from `settled` up to `end` is still to be copied.
    Text pending = Text.EMPTY;
    long pendingStart = end;
    long settled = end;
    for (long start = end; start <= end; start = nextStart()) {
      insert = join(insert, part(pending, settled - pendingStart, start - pendingStart));
      settled = Math.max(settled, start);
      if (start == startOfFirst()) {
        Change change = first.get(i++);
        pending = change.insert();
        pendingStart = start;
        growth += change.growth();
        end = Math.max(end, start + pending.length());
      } else {
        Change change = second.get(j++);
        insert = join(insert, change.insert());
        settled = change.to();
        end = Math.max(end, settled);
      }
    }
    insert = join(insert, part(pending, settled - pendingStart, pending.length()));
    return new Change(from, end - growth, insert);
  }

  private static Text part(Text text, long from, long to) {
    long end = Math.min(to, text.length());
    return from >= end ? Text.EMPTY : end - from == text.length() ? text : text.slice(from, end);
  }

  private static Text join(Text left, Text right) {
    return left.isEmpty() ? right : right.isEmpty() ? left : left.concat(right);
  }
}
