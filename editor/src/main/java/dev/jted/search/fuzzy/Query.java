package dev.jted.search.fuzzy;

import dev.jted.text.TypedWords;
import dev.jted.text.Utf8;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Words that must all match, in any order: fuzzy, or as {@code 'exact}, {@code ^start}, {@code
 * end$} and {@code !not}. A word with a capital matches case. Immutable.
 */
public final class Query {
  /** Scoring takes time for each letter, so a pasted page counts only by its start. */
  private static final int LONGEST = 200;

  final List<Term> terms = new ArrayList<>();

  public Query(List<String> words) {
    int room = LONGEST;
    for (String whole : words) {
      String word = whole.substring(0, Math.min(room, whole.length()));
      room -= word.length();
      var term = new Term(word);
      if (term.letters.length > 0) {
        terms.add(term);
      }
    }
  }

  public static Query parse(String typed) {
    return new Query(TypedWords.of(typed));
  }

  /** Whether this matches everything. */
  public boolean isEmpty() {
    return terms.isEmpty();
  }

  public Optional<Match> match(String candidate) {
    byte[] bytes = Utf8.encode(candidate);
    var scorer = new Scorer(this);
    scorer.setLine(bytes, 0, bytes.length);
    int score = scorer.score();
    return score == Aligner.NONE
        ? Optional.empty()
        : Optional.of(
            new Match(score, Scorer.toUtf16(scorer.markedBytes(), bytes, 0, bytes.length)));
  }

  /** The highest score that a line can have. */
  public int ceiling() {
    return ceiling(0);
  }

  /** The highest score if each term can earn something extra. */
  int ceiling(int extra) {
    int sum = 0;
    for (Term term : terms) {
      sum += term.negated ? 0 : Bonus.ceiling(term.letters.length) + extra;
    }
    return sum;
  }

  /** Whether any match is better than another. If not, matches stay in their order. */
  public boolean ranks() {
    return ceiling() > 0;
  }

  /** Whether all that this query matches is sure to match the other. */
  public boolean narrows(Query other) {
    for (Term wider : other.terms) {
      boolean implied = false;
      for (Term term : terms) {
        implied |= term.implies(wider);
      }
      if (!implied) {
        return false;
      }
    }
    return true;
  }
}
