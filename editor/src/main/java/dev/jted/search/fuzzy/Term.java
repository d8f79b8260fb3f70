package dev.jted.search.fuzzy;

import dev.jted.search.Accents;
import dev.jted.search.Letters;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** One word of a query. */
final class Term {
  /** Composed code points, {@linkplain Letters#fold folded} unless case matters. */
  final int[] letters;

  final boolean matchesCase;
  final boolean negated;
  final boolean exact;
  final boolean atStart;
  final boolean atEnd;

  /** Whether it matches as a run with at most one slip, rather than fuzzily. */
  final boolean forgiving;

  private final String word;

  private final Map<Prefilters.Need, Prefilter> prefilters = new ConcurrentHashMap<>();

  /** A word that is only operators, as while one is being typed, has no letters. */
  Term(String word) {
    this(word, false);
  }

  private Term(String word, boolean forgiving) {
    this.word = word;
    this.forgiving = forgiving;
    negated = word.startsWith("!");
    int from = negated ? 1 : 0;
    boolean quoted = word.startsWith("'", from);
    atStart = word.startsWith("^", from);
    from += quoted || atStart ? 1 : 0;
    atEnd = !quoted && word.endsWith("$") && word.length() > from + 1;
    exact = negated || quoted || atStart || atEnd;

    String body = word.substring(from, word.length() - (atEnd ? 1 : 0));
    matchesCase = Letters.hasCapital(body);
    letters = LetterReader.all(body);
    for (int i = 0; i < letters.length; i++) {
      letters[i] = normal(letters[i]);
    }
  }

  /** This term with a slip forgiven, if it is long enough and has no operator. */
  Term forgivingSlip() {
    return Slips.canBeForgiven(this) ? new Term(word, true) : this;
  }

  Term ignoringCase() {
    return matchesCase ? new Term(folded(word), forgiving) : this;
  }

  boolean isAnchored() {
    return atStart || atEnd;
  }

  /** The same one for all threads and files, since a {@link PairTable} is filled for it. */
  Prefilter prefilter(Prefilters.Need need) {
    Prefilter known = prefilters.get(need);
    return known != null ? known : prefilters.computeIfAbsent(need, _ -> Prefilters.of(this, need));
  }

  /** A character in the form in which it is compared with the letters. */
  int normal(int codePoint) {
    return matchesCase ? codePoint : Letters.fold(codePoint);
  }

  /** The same without its accents. A plain letter finds accented ones, but not the reverse. */
  int plain(int codePoint) {
    return normal(Accents.plain(normal(codePoint)));
  }

  boolean accepts(int index, int codePoint) {
    return letters[index] == normal(codePoint)
        || (codePoint >= 0x80 && letters[index] == plain(codePoint));
  }

  /** Whether all that this term matches is sure to match the other. */
  boolean implies(Term other) {

    if (word.equals(other.word)) {
      return true;
    }
    if (negated || other.exact || (other.matchesCase && !matchesCase)) {
      return false;
    }
    int found = 0;
    for (int i = 0; i < letters.length && found < other.letters.length; i++) {
      found += other.accepts(found, letters[i]) ? 1 : 0;
    }
    return found == other.letters.length;
  }

  /** Letter for letter, which {@link String#toLowerCase} is not. */
  private static String folded(String word) {
    return word.codePoints()
        .map(Letters::fold)
        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
        .toString();
  }
}
