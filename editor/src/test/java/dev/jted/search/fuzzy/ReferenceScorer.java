package dev.jted.search.fuzzy;

import java.text.Normalizer;
import java.util.OptionalInt;

/** The ranking rules in their plainest form: every placing of every term is tried, on strings. */
public final class ReferenceScorer {
  private ReferenceScorer() {}

  public static String trimmed(String line) {
    return line.replaceAll("^[ \t\r]+|[ \t\r]+\\z", "");
  }

  public static OptionalInt score(String query, String line) {
    int[] text = Normalizer.normalize(trimmed(line), Normalizer.Form.NFC).codePoints().toArray();
    int sum = 0;
    for (Term term : Query.parse(query).terms) {
      OptionalInt score = best(term, text, 0, -1);
      if (score.isPresent() == term.negated) {
        return OptionalInt.empty();
      }
      sum += score.orElse(0);
    }
    return OptionalInt.of(sum);
  }

  /** The best score for the letters from an index on, when the one before is at a position. */
  private static OptionalInt best(Term term, int[] text, int index, int previous) {
    if (index == term.letters.length) {
      return term.atEnd && previous < text.length - 1 ? OptionalInt.empty() : OptionalInt.of(0);
    }
    OptionalInt best = OptionalInt.empty();
    for (int at = previous + 1; at < text.length; at++) {
      int gap = at - previous - 1;
      if (!term.accepts(index, text[at]) || (gap > 0 && (index == 0 ? term.atStart : term.exact))) {
        continue;
      }
      int bonus = Bonus.of(at == 0 ? ' ' : text[at - 1], text[at]);
      int worth = index == 0 ? 2 * bonus : gap == 0 ? Bonus.RUN : bonus - Bonus.GAP - gap;
      OptionalInt rest = best(term, text, index + 1, at);
      if (rest.isPresent() && worth + rest.getAsInt() > best.orElse(Integer.MIN_VALUE)) {
        best = OptionalInt.of(worth + rest.getAsInt());
      }
    }
    return best;
  }
}
