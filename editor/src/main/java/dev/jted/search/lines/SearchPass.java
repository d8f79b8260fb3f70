package dev.jted.search.lines;

import dev.jted.search.fuzzy.TopHits;
import dev.jted.task.Interrupts;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** One query's pass over the sources, shared by the threads that make it. */
final class SearchPass {
  private final LineQuery query;

  private final TopHits<RankedHit> best;
  private final SourceList sourceList;

  /**
   * The indexes of the sources of the last query's hits. Reading these first makes the first
   * results nearly the final ones, and sets a high bar for all other lines.
   */
  private final List<Integer> favorites;

  private final BitSet isFavorite = new BitSet();
  private final AtomicInteger taken = new AtomicInteger();
  private final AtomicInteger searched = new AtomicInteger();

  SearchPass(LineQuery query, int limit, SourceList sourceList, List<Integer> favorites) {
    this.query = query;
    this.best = new TopHits<>(limit);
    this.sourceList = sourceList;
    this.favorites = favorites;
    favorites.forEach(isFavorite::set);
  }

  /** Searches sources until none is left. */
  void work(@Nullable FileDecoder decoder, LineScanner.Scratch scratch) {
    var scanner = new LineScanner(query.query, best, decoder, scratch);
    while (true) {
      Interrupts.check();
      int index = take();
      LineSource source = sourceList.get(index);
      if (source == null) {
        return;
      }
      if (query.looksIn(source.name())) {
        if (sourceList.mayMatch(index, query.query) && !scanner.scan(source, index)) {
          sourceList.noteMiss(index, query.query);
        }
        searched.incrementAndGet();
      }
    }
  }

  Results results(boolean done) {
    var hits = new ArrayList<Hit>();
    for (RankedHit ranked : best.bestFirst()) {
      hits.add(ranked.hit());
    }
    return new Results(List.copyOf(hits), searched.get(), done);
  }

  List<Integer> sourcesOfHits() {
    var indexes = new LinkedHashSet<Integer>();
    for (RankedHit ranked : best.bestFirst()) {
      indexes.add(ranked.sourceIndex());
    }
    return List.copyOf(indexes);
  }

  private int take() {
    while (true) {
      int turn = taken.getAndIncrement();
      if (turn < favorites.size()) {
        return favorites.get(turn);
      }
      if (!isFavorite.get(turn - favorites.size())) {
        return turn - favorites.size();
      }
    }
  }
}
