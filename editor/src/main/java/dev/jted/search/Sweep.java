package dev.jted.search;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** One query's pass over the sources, shared by the threads that make it. */
final class Sweep {
  private final LineQuery query;

  private final Podium<Contender> podium;
  private final Catalog catalog;

  /**
   * Where the last query's hits were. Reading these first makes the first results nearly the final
   * ones, and sets a high bar for all other lines.
   */
  private final List<Source> favorites;

  private final Set<Source> isFavorite;
  private final AtomicInteger taken = new AtomicInteger();
  private final AtomicInteger searched = new AtomicInteger();

  Sweep(LineQuery query, int limit, Catalog catalog, Set<Source> favorites) {
    this.query = query;

    this.podium = new Podium<>(limit);
    this.catalog = catalog;
    this.favorites = List.copyOf(favorites);
    this.isFavorite = favorites;
  }

  /** Searches sources until none is left. */
  void work(@Nullable Decoder decoder, Blocks blocks) {
    var scanner = new Scanner(query.query, podium, decoder, blocks);
    for (Source source = take(); source != null; source = take()) {
      Crew.stopIfInterrupted();
      if (query.looksIn(source.name)) {
        scanner.scan(source);
        searched.incrementAndGet();
      }
    }
  }

  Results results(boolean done) {
    var hits = new ArrayList<Hit>();
    for (Contender contender : podium.bestFirst()) {
      hits.add(contender.hit());
    }
    return new Results(List.copyOf(hits), searched.get(), done);
  }

  Set<Source> sourcesOfHits() {
    var sources = new LinkedHashSet<Source>();
    for (Contender contender : podium.bestFirst()) {
      sources.add(contender.source());
    }
    return sources;
  }

  private @Nullable Source take() {
    while (true) {
      int index = taken.getAndIncrement();
      if (index < favorites.size()) {
        return favorites.get(index);
      }
      Source source = catalog.get(index - favorites.size());
      if (source == null || !isFavorite.contains(source)) {
        return source;
      }
    }
  }
}
