package dev.jted.search.fuzzy;

import dev.jted.task.Interrupts;
import dev.jted.text.Utf8;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Orders labelled items, such as commands or paths, by how well they match a query. */
public final class Ranking {
  private record Scored<T>(T item, int score, int length, int index)
      implements Comparable<Scored<T>> {
    @Override
    public int compareTo(Scored<T> other) {
      if (score != other.score) {
        return Integer.compare(other.score, score);
      }
      return length != other.length ? length - other.length : index - other.index;
    }
  }

  private enum RankingPass {
    LABELS,
    FILES,
    NEAR_FILES
  }

  private Ranking() {}

  /**
   * The best matches, best first. A match after a label's last slash counts for more. Ties go to
   * the shorter label, then to the earlier item. An empty query keeps the order of the items. Tens
   * of thousands of items take longer than a frame.
   */
  public static <T> List<Ranked<T>> best(
      Query query, List<T> items, Function<T, String> label, int limit) {
    return best(query, items, label, limit, RankingPass.LABELS);
  }

  /**
   * The same for files. A file's whole name counts for most, and if nothing matches well, those
   * that match with a slip forgiven are listed too.
   */
  public static <T> List<Ranked<T>> bestFiles(
      Query query, List<T> items, Function<T, String> label, int limit) {
    List<Ranked<T>> asTyped = best(query, items, label, limit, RankingPass.FILES);
    Optional<Query> forgiving = query.forgivingSlips();
    if (forgiving.isEmpty()
        || (!asTyped.isEmpty() && matchesWell(query, label.apply(asTyped.getFirst().item())))) {
      return asTyped;
    }
    var all = new ArrayList<>(asTyped);
    all.addAll(best(forgiving.get(), items, label, limit, RankingPass.NEAR_FILES));
    all.sort(Comparator.comparingInt(ranked -> -ranked.match().score()));
    var seen = new HashSet<T>();
    return all.stream().filter(ranked -> seen.add(ranked.item())).limit(limit).toList();
  }

  private static boolean matchesWell(Query query, String label) {
    var scorer = new Scorer(query);
    scorer.setPath(Utf8.encode(label));
    return scorer.matchesWell();
  }

  private static <T> List<Ranked<T>> best(
      Query query, List<T> items, Function<T, String> label, int limit, RankingPass pass) {
    var scorer = new Scorer(query);
    var top = new TopHits<Scored<T>>(limit);
    Prefilter prefilter = query.rarest().prefilter(Prefilters.Need.IN_LABEL);
    int ceiling = query.ceiling(Bonus.IN_NAME);
    boolean ranks = query.ranks();
    int index = 0;
    for (T item : items) {
      Interrupts.check();
      Scored<T> toBeat = top.toBeat();
      if (toBeat != null && !ranks) {
        break;
      }
      byte[] bytes = Utf8.encode(label.apply(item));
      if (ranks && prefilter.next(bytes, 0, bytes.length) < 0) {
        continue;
      }
      scorer.setPath(bytes);
      int bonus = pass == RankingPass.LABELS ? 0 : scorer.nameBonus();
      if (toBeat != null && toBeat.score >= ceiling + bonus && toBeat.length <= scorer.length()) {
        continue;
      }
      int score = scorer.score();
      if (score != Aligner.NONE && (toBeat == null || score + bonus >= toBeat.score)) {
        top.offer(new Scored<>(item, score + bonus, ranks ? scorer.length() : 0, index++));
      }
    }
    var best = new ArrayList<Ranked<T>>();
    for (Scored<T> entry : top.bestFirst()) {
      byte[] bytes = Utf8.encode(label.apply(entry.item));
      scorer.setPath(bytes);
      BitSet marks = Scorer.toUtf16(scorer.markedBytes(), bytes, 0, bytes.length);
      best.add(
          new Ranked<>(entry.item, new Match(entry.score, marks), pass == RankingPass.NEAR_FILES));
    }
    return best;
  }
}
