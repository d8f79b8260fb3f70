package dev.jted.search.lines;

import dev.jted.project.Glob;
import dev.jted.search.Letters;
import dev.jted.search.fuzzy.Query;
import dev.jted.text.TypedWords;
import dev.jted.text.Utf8;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** A query for lines, and the {@code in:} and {@code !in:} words that say where to look. */
final class LineQuery {
  private static final String IN = "in:";

  final Query query;
  private final List<Predicate<String>> included = new ArrayList<>();
  private final List<Predicate<String>> excluded = new ArrayList<>();

  LineQuery(String typed) {
    var words = new ArrayList<String>();
    for (String word : TypedWords.of(typed)) {
      int start = word.startsWith("!") ? 1 : 0;
      if (!word.startsWith(IN, start)) {
        words.add(word);
      } else if (word.length() > start + IN.length()) {
        (start == 0 ? included : excluded).add(filter(word.substring(start + IN.length())));
      }
    }
    query = new Query(words);
  }

  boolean isEmpty() {
    return query.isEmpty() && included.isEmpty() && excluded.isEmpty();
  }

  boolean looksIn(String path) {
    return (included.isEmpty() || anyHolds(included, path)) && !anyHolds(excluded, path);
  }

  private static boolean anyHolds(List<Predicate<String>> filters, String path) {
    for (Predicate<String> filter : filters) {
      if (filter.test(path)) {
        return true;
      }
    }
    return false;
  }

  private static Predicate<String> filter(String place) {
    if (place.chars().anyMatch(c -> "*?[{".indexOf(c) >= 0)) {
      try {
        return Glob.of(List.of(place))::matches;
      } catch (IllegalArgumentException tooManyBraces) {
        return _ -> false;
      }
    }
    boolean matchesCase = Letters.hasCapital(place);
    var exactly = new Query(List.of("'" + place));
    // Scoring knows accents, but is too slow for every path of a large project.
    return path ->
        isAscii(path)
            ? ("/" + (matchesCase ? path : path.toLowerCase(Locale.ROOT))).contains(place)
            : exactly.match("/" + path).isPresent();
  }

  private static boolean isAscii(String path) {
    return Utf8.length(path, 0, path.length()) == path.length();
  }
}
