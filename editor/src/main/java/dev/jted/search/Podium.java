package dev.jted.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Keeps the best few of what it is offered, the best being first in natural order. Thread-safe. */
final class Podium<T extends Comparable<T>> {
  private final PriorityQueue<T> worstFirst = new PriorityQueue<>(Collections.reverseOrder());
  private final int places;
  private volatile @Nullable T toBeat;

  Podium(int places) {
    if (places < 0) {
      throw new IllegalArgumentException("The limit cannot be negative: " + places);
    }
    this.places = places;
  }

  /** The worst that is kept, or null while there is room. It only ever gets better. */
  @Nullable T toBeat() {
    return toBeat;
  }

  synchronized void offer(T entry) {
    worstFirst.add(entry);
    if (worstFirst.size() > places) {
      worstFirst.remove();
    }
    if (worstFirst.size() == places) {
      toBeat = worstFirst.peek();
    }
  }

  synchronized List<T> bestFirst() {
    var entries = new ArrayList<>(worstFirst);
    entries.sort(null);
    return entries;
  }
}
