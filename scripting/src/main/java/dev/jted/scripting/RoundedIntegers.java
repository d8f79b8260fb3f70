package dev.jted.scripting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Notices an integer that {@code JSON.parse} has rounded, such as an id, in a script's result. */
final class RoundedIntegers {
  /** A double holds every integer of fewer digits. */
  private static final int DIGITS = 16;

  private static final Pattern LONG_INTEGER = Pattern.compile("(?<![\\d.])\\d{16,}+(?![.eE]\\d)");

  private RoundedIntegers() {}

  /** A warning, if the result has other digits for an integer of the input. */
  static Optional<String> warningFor(String input, List<String> result) {
    var suspects = new ArrayList<String>(0);
    for (String line : result) {
      if (!line.equals(input) && hasLongDigits(line)) {
        suspects.add(line);
      }
    }
    if (suspects.isEmpty()) {
      return Optional.empty();
    }
    var exact = new HashSet<>(integersIn(input));
    var byValue = new HashMap<Double, String>();
    exact.forEach(integer -> byValue.put(Double.valueOf(integer), integer));
    return suspects.stream()
        .flatMap(line -> integersIn(line).stream())
        .filter(written -> !exact.contains(written) && byValue.containsKey(Double.valueOf(written)))
        .findFirst()
        .map(
            written ->
                "JSON.parse rounded %s to %s. The unit json keeps the digits"
                    .formatted(byValue.get(Double.valueOf(written)), written));
  }

  private static List<String> integersIn(String text) {
    return LONG_INTEGER.matcher(text).results().map(MatchResult::group).toList();
  }

  private static boolean hasLongDigits(String text) {
    int run = 0;
    for (int i = 0; i < text.length() && run < DIGITS; i++) {
      char c = text.charAt(i);
      run = c >= '0' && c <= '9' ? run + 1 : 0;
    }
    return run == DIGITS;
  }
}
