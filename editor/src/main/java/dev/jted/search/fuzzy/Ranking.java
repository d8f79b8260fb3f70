package dev.jted.search.fuzzy;

import dev.jted.task.Interrupts;
import dev.jted.text.Utf8;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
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

  private Ranking() {}

  /**
   * The best matches, best first. A match after a label's last slash counts for more. Ties go to
   * the shorter label, then to the earlier item. An empty query keeps the order of the items. Tens
   * of thousands of items take longer than a frame.
   */
  public static <T> List<Ranked<T>> best(
      Query query, List<T> items, Function<T, String> label, int limit) {
    var scorer = new Scorer(query);
    var top = new TopHits<Scored<T>>(limit);
    var prefilter = Prefilter.forLabels(query);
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
      if (toBeat != null && toBeat.score == ceiling && toBeat.length <= scorer.length()) {
        continue;
      }
      int score = scorer.score();
      if (score != Aligner.NONE && (toBeat == null || score >= toBeat.score)) {
        top.offer(new Scored<>(item, score, ranks ? scorer.length() : 0, index++));
      }
    }
    var best = new ArrayList<Ranked<T>>();
    for (Scored<T> entry : top.bestFirst()) {
      byte[] bytes = Utf8.encode(label.apply(entry.item));
      scorer.setPath(bytes);
      BitSet marks = Scorer.toUtf16(scorer.markedBytes(), bytes, 0, bytes.length);
      best.add(new Ranked<>(entry.item, new Match(entry.score, marks)));
    }
    return best;
  }
}
