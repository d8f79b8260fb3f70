package dev.jted.search.fuzzy;

import dev.jted.text.TypedWords;
import dev.jted.text.Utf8;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Words that must all match, in any order: fuzzy, or as {@code 'exact}, {@code ^start}, {@code
 * end$} and {@code !not}. A word with a capital matches case. Immutable.
 */
public final class Query {
  /** Scoring takes time for each letter, so a pasted page counts only by its start. */
  private static final int LONGEST = 200;

  final List<Term> terms = new ArrayList<>();
  private volatile @Nullable Term rarest;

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

  private Query() {}

  public static Query parse(String typed) {
    return new Query(TypedWords.of(typed));
  }

  /** Whether this matches everything. */
  public boolean isEmpty() {
    return terms.isEmpty();
  }

  /** This query with a slip forgiven in each of its longer words; empty if it has none. */
  public Optional<Query> forgivingSlips() {
    var near = new Query();
    for (Term term : terms) {
      near.terms.add(term.forgivingSlip());
    }
    return near.terms.equals(terms) ? Optional.empty() : Optional.of(near);
  }

  /** Lets through the lines that may match. */
  public Prefilter lineFilter() {
    return rarest().prefilter(Prefilters.Need.IN_LINE);
  }

  /** Lets through the lines that may have all words unbroken. */
  public Prefilter unbrokenFilter() {
    return rarest().prefilter(Prefilters.Need.UNBROKEN);
  }

  /** Lets through the lines that may have each word as a whole name. */
  public Prefilter wholeNameFilter() {
    return rarest().prefilter(Prefilters.Need.WHOLE_NAME);
  }

  /** The term that promises to let the fewest lines through. A search asks for each file. */
  Term rarest() {
    Term known = rarest;
    if (known == null) {
      known = Prefilters.rarest(wanted());
      rarest = known;
    }
    return known;
  }

  /** The terms that are not negated. */
  List<Term> wanted() {
    var wanted = new ArrayList<Term>();
    for (Term term : terms) {
      if (!term.negated) {
        wanted.add(term);
      }
    }
    return wanted;
  }

  /** This query less some terms, by their indexes in {@link #wanted}. */
  Query without(BitSet indexes) {
    var rest = new Query();
    int index = 0;
    for (Term term : terms) {
      if (term.negated || !indexes.get(index++)) {
        rest.terms.add(term);
      }
    }
    return rest;
  }

  public Optional<Match> match(String candidate) {
    byte[] bytes = Utf8.encode(candidate);
    var scorer = new Scorer(this);
    scorer.setText(bytes);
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
