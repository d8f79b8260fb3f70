package dev.jted.workspace.servers;

import dev.jted.text.Text;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The words of a text, counted without regard to their order, their case or what stands between
 * them. Formatting changes a text's layout and leaves nearly all of its words.
 */
record WordBag(Map<String, Integer> counts) {
  /** An ideograph is a word of its own, since a formatter may break a line between any two. */
  private static final Pattern WORD =
      Pattern.compile("\\p{IsIdeographic}|[\\p{L}\\p{N}&&[^\\p{IsIdeographic}]]+");

  /** How many letters any text may lose, as when a formatter drops unused imports. */
  private static final int SPARE_LETTERS = 200;

  static WordBag of(Text text) {
    var counts = new HashMap<String, Integer>();
    for (Matcher words = WORD.matcher(text.toString()); words.find(); ) {
      counts.merge(words.group().toLowerCase(Locale.ROOT), 1, Integer::sum);
    }
    return new WordBag(counts);
  }

  /** Whether these could be the words of another text after formatting. */
  boolean isPlausibleFor(WordBag original) {
    long kept = lettersSharedWith(original);
    long lost = original.letters() - kept;
    long added = letters() - kept;
    boolean isUnrelated = kept == 0 ? lost > 0 : 3 * Math.min(lost, added) > kept;
    boolean isCutShort = lost > Math.max(SPARE_LETTERS, kept / 3);
    boolean isMostlyNew = added > 3 * kept;
    return !isUnrelated && !isCutShort && !isMostlyNew;
  }

  /** The number of letters in the words that only one of the two has. */
  long distanceTo(WordBag other) {
    return letters() + other.letters() - 2 * lettersSharedWith(other);
  }

  private long letters() {
    return lettersSharedWith(this);
  }

  private long lettersSharedWith(WordBag other) {
    long letters = 0;
    for (Map.Entry<String, Integer> word : counts.entrySet()) {
      int times = Math.min(word.getValue(), other.counts.getOrDefault(word.getKey(), 0));
      letters += (long) times * word.getKey().length();
    }
    return letters;
  }
}
