package dev.jted.search.lines;

import dev.jted.search.fuzzy.Query;
import dev.jted.search.fuzzy.TopHits;
import dev.jted.task.Interrupts;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** One query's pass over the sources, shared by the threads that make it. */
final class SearchPass {
  private final LineQuery query;

  private final int limit;
  private final TopHits<RankedHit> best;
  private final SourceList sourceList;

  /**
   * The indexes of the sources of the last query's hits. Reading these first makes the first
   * results nearly the final ones, and sets a high bar for all other lines.
   */
  private final List<Integer> favorites;

  /** The pass for the query as typed, if this one is its second try. */
  private final @Nullable SearchPass first;

  private final BitSet isFavorite = new BitSet();
  private final AtomicInteger taken = new AtomicInteger();
  private final AtomicInteger searched = new AtomicInteger();

  SearchPass(
      LineQuery query,
      int limit,
      SourceList sourceList,
      List<Integer> favorites,
      @Nullable SearchPass first) {
    this.first = first;
    this.limit = limit;
    this.query = query;
    this.best = new TopHits<>(limit);
    this.sourceList = sourceList;
    this.favorites = favorites;
    favorites.forEach(isFavorite::set);
  }

  /** The pass that forgives slips, if this finished one calls for it. */
  Optional<SearchPass> secondTry() {
    return query
        .secondTry(best.bestFirst())
        .map(near -> new SearchPass(near, limit, sourceList, favorites, this));
  }

  /** Searches sources until none is left. */
  void work(@Nullable FileDecoder decoder, LineScanner.Scratch scratch) {
    LineScanner scanner = newScanner(decoder, scratch);
    while (true) {
      Interrupts.check();
      int index = take();
      LineSource source = sourceList.get(index);
      if (source == null) {
        return;
      }
      search(scanner, source, index);
    }
  }

  LineScanner newScanner(@Nullable FileDecoder decoder, LineScanner.Scratch scratch) {
    return new LineScanner(query, best, decoder, scratch);
  }

  /** Searches one source of the list, unless it is known to have no match. */
  void search(LineScanner scanner, LineSource source, int index) {
    if (query.looksIn(source.name())) {
      Query required = scanner.open(source);
      if (query.isNear) {
        scanner.scan(source, index);
      } else if (sourceList.mayMatch(index, required) && !scanner.scan(source, index)) {
        sourceList.noteMiss(index, required);
      }
      searched.incrementAndGet();
    }
  }

  Results results(boolean done) {
    return new Results(
        bestFirst().stream().map(RankedHit::hit).toList(),
        (first == null ? searched : first.searched).get(),
        done);
  }

  List<Integer> sourcesOfHits() {
    var indexes = new LinkedHashSet<Integer>();
    for (RankedHit ranked : bestFirst()) {
      indexes.add(ranked.sourceIndex());
    }
    return List.copyOf(indexes);
  }

  private List<RankedHit> bestFirst() {
    return first == null
        ? best.bestFirst()
        : RankedHit.merged(first.bestFirst(), best.bestFirst(), limit);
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
