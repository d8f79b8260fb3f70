package dev.jted.search.lines;

import dev.jted.search.fuzzy.TopHits;
import dev.jted.task.Interrupts;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** One query's pass over the sources, shared by the threads that make it. */
final class SearchPass {
  private final LineQuery query;

  private final TopHits<RankedHit> best;
  private final SourceList sourceList;

  /**
   * Where the last query's hits were. Reading these first makes the first results nearly the final
   * ones, and sets a high bar for all other lines.
   */
  private final List<LineSource> favorites;

  private final Set<LineSource> isFavorite;
  private final AtomicInteger taken = new AtomicInteger();
  private final AtomicInteger searched = new AtomicInteger();

  SearchPass(LineQuery query, int limit, SourceList sourceList, Set<LineSource> favorites) {
    this.query = query;

    this.best = new TopHits<>(limit);
    this.sourceList = sourceList;
    this.favorites = List.copyOf(favorites);
    this.isFavorite = favorites;
  }

  /** Searches sources until none is left. */
  void work(@Nullable FileDecoder decoder, BlockReader blocks) {
    var scanner = new LineScanner(query.query, best, decoder, blocks);
    for (LineSource source = take(); source != null; source = take()) {
      Interrupts.check();
      if (query.looksIn(source.name)) {
        scanner.scan(source);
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

  Set<LineSource> sourcesOfHits() {
    var sources = new LinkedHashSet<LineSource>();
    for (RankedHit ranked : best.bestFirst()) {
      sources.add(ranked.source());
    }
    return sources;
  }

  private @Nullable LineSource take() {
    while (true) {
      int index = taken.getAndIncrement();
      if (index < favorites.size()) {
        return favorites.get(index);
      }
      LineSource source = sourceList.get(index - favorites.size());
      if (source == null || !isFavorite.contains(source)) {
        return source;
      }
    }
  }
}
