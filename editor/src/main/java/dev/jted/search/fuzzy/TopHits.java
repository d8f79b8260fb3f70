package dev.jted.search.fuzzy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Keeps the best few of what it is offered, the best being first in natural order. Thread-safe. */
public final class TopHits<T extends Comparable<T>> {
  private final PriorityQueue<T> worstFirst = new PriorityQueue<>(Collections.reverseOrder());
  private final int places;
  private volatile @Nullable T toBeat;

  public TopHits(int places) {
    if (places < 0) {
      throw new IllegalArgumentException("The limit cannot be negative: " + places);
    }
    this.places = places;
  }

  /** The worst that is kept, or null while there is room. It only ever gets better. */
  public @Nullable T toBeat() {
    return toBeat;
  }

  public synchronized void offer(T entry) {
    worstFirst.add(entry);
    if (worstFirst.size() > places) {
      worstFirst.remove();
    }
    if (worstFirst.size() == places) {
      toBeat = worstFirst.peek();
    }
  }

  public synchronized List<T> bestFirst() {
    var entries = new ArrayList<>(worstFirst);
    entries.sort(null);
    return entries;
  }
}
