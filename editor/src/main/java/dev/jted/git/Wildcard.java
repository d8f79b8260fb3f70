package dev.jted.git;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/**
 * One pattern in git's wildcard syntax: {@code ? * ** [a-z]} and backslash escapes. A malformed
 * pattern matches nothing, as in git. Only the latest star of each kind is ever retried, so no
 * pattern takes exponential time.
 */
final class Wildcard {
  // A step is a character, one of these, or FIRST_SET minus an index into the sets.
  private static final int ANY = -1;
  private static final int STAR = -2;
  private static final int ANY_FOLDERS = -3;
  private static final int ANY_REST = -4;
  private static final int MALFORMED = -5;
  private static final int FIRST_SET = -6;

  /** The POSIX classes, as the first and last characters of their ranges. */
  private static final Map<String, String> CLASSES =
      Map.ofEntries(
          Map.entry("alnum", "09AZaz"),
          Map.entry("alpha", "AZaz"),
          Map.entry("blank", "  \t\t"),
          Map.entry("cntrl", "\0\37\177\177"),
          Map.entry("digit", "09"),
          Map.entry("graph", "!~"),
          Map.entry("lower", "az"),
          Map.entry("print", " ~"),
          Map.entry("punct", "!/:@[`{~"),
          Map.entry("space", "  \t\n\r\r"),
          Map.entry("upper", "AZ"),
          Map.entry("xdigit", "09AFaf"));

  private record Bracket(BitSet members, boolean negated) {}

  private final int[] steps;
  private final List<Bracket> sets = new ArrayList<>();
  private final boolean ignoreCase;

  Wildcard(String pattern, boolean ignoreCase) {
    this.ignoreCase = ignoreCase;
    this.steps = new Parser(pattern).parse();
  }

  /** Whether the path, from an index to its end, matches. */
  boolean matches(String path, int from) {
    return endsRight(path, from) && matchesSteps(path, from);
  }

  /** Whether a path with this last character can match. */
  boolean mayEndIn(char last) {
    return steps.length > 0
        && (isStar(steps[steps.length - 1]) || accepts(steps[steps.length - 1], last));
  }

  private static boolean isStar(int step) {
    return step == STAR || step == ANY_FOLDERS || step == ANY_REST;
  }

  /** Most patterns are like {@code *.o}, and most paths fail them on the last letter or two. */
  private boolean endsRight(String path, int from) {
    for (int step = steps.length - 1, at = path.length() - 1; step >= 0; step--, at--) {
      if (isStar(steps[step])) {
        return true;
      }
      if (at < from || !accepts(steps[step], path.charAt(at))) {
        return false;
      }
    }
    return true;
  }

  private boolean matchesSteps(String path, int from) {
    int step = 0;
    int at = from;
    int afterStar = -1;
    int starEnd = 0;
    int afterFolders = -1;
    int foldersEnd = 0;
    while (step < steps.length || at < path.length()) {
      int wanted = step < steps.length ? steps[step] : MALFORMED;
      if (wanted == ANY_REST) {
        return true;
      } else if (wanted == STAR) {
        afterStar = ++step;
        starEnd = at;
      } else if (wanted == ANY_FOLDERS) {
        afterFolders = ++step;
        foldersEnd = at;
        afterStar = -1;
      } else if (at < path.length() && accepts(wanted, path.charAt(at))) {
        step++;
        at++;
      } else if (afterStar >= 0 && starEnd < path.length() && path.charAt(starEnd) != '/') {
        step = afterStar;
        at = ++starEnd;
      } else if (afterFolders >= 0 && path.indexOf('/', foldersEnd) >= 0) {
        foldersEnd = path.indexOf('/', foldersEnd) + 1;
        step = afterFolders;
        at = foldersEnd;
        afterStar = -1;
      } else {
        return false;
      }
    }
    return true;
  }

  private boolean accepts(int step, char c) {
    if (step >= 0) {
      return step == c || step == otherCase(c);
    }
    if (step > FIRST_SET || c == '/') {
      return step == ANY && c != '/';
    }
    Bracket set = sets.get(FIRST_SET - step);
    return set.negated != (set.members.get(c) || set.members.get(otherCase(c)));
  }

  /** The same letter in the other case, if case is ignored. */
  private int otherCase(char c) {
    return ignoreCase && c < 0x80 && Character.isLetter(c) ? c ^ 0x20 : c;
  }

  private final class Parser {
    private final String pattern;
    private int at;

    Parser(String pattern) {
      this.pattern = pattern;
    }

    int[] parse() {
      var parsed = new int[pattern.length()];
      int count = 0;
      while (at < pattern.length()) {
        parsed[count++] =
            switch (pattern.charAt(at)) {
              case '*' -> stars();
              case '[' -> bracket();
              case '?' -> {
                at++;
                yield ANY;
              }
              default -> character();
            };
      }
      return Arrays.copyOf(parsed, count);
    }

    private int stars() {
      int start = at;
      while (skip("*")) {}
      if (at - start == 1 || (start > 0 && pattern.charAt(start - 1) != '/')) {
        return STAR;
      }
      return at == pattern.length() ? ANY_REST : skip("/") ? ANY_FOLDERS : STAR;
    }

    private int bracket() {
      at++;
      boolean negated = skip("!") || skip("^");
      var members = new BitSet();
      do {
        if (!addMember(members)) {
          return MALFORMED;
        }
      } while (!skip("]"));
      sets.add(new Bracket(members, negated));
      return FIRST_SET - (sets.size() - 1);
    }

    private boolean addMember(BitSet members) {
      int close = pattern.indexOf(']', at);
      if (pattern.startsWith("[:", at) && close > at + 2 && pattern.charAt(close - 1) == ':') {
        String ranges = CLASSES.getOrDefault(pattern.substring(at + 2, close - 1), "");
        for (int i = 0; i < ranges.length(); i += 2) {
          members.set(ranges.charAt(i), ranges.charAt(i + 1) + 1);
        }
        at = close + 1;
        return !ranges.isEmpty();
      }
      int first = character();
      int last = !pattern.startsWith("-]", at) && skip("-") ? character() : first;
      if (first == MALFORMED || last == MALFORMED) {
        return false;
      }
      members.set(first, Math.max(first, last) + 1);
      return true;
    }

    private int character() {
      skip("\\");
      return at < pattern.length() ? pattern.charAt(at++) : MALFORMED;
    }

    private boolean skip(String expected) {
      boolean present = pattern.startsWith(expected, at);
      at += present ? expected.length() : 0;
      return present;
    }
  }
}
