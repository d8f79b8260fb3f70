package dev.jted.search.exact;

/**
 * Picks a run of ASCII that every match of a pattern contains, so that a search of many files can
 * pass over most of their bytes undecoded. When in doubt it picks less, down to nothing.
 */
final class RequiredText {
  /** Stands in a reduced pattern wherever the text is not known. */
  private static final char UNKNOWN = '\n';

  private static final int LONGEST = 64;

  private RequiredText() {}

  static String ofLiteral(String literal) {
    String best = "";
    for (int start = 0, end = 0; start < literal.length(); start = ++end) {
      while (end < literal.length() && isPlain(literal.charAt(end))) {
        end++;
      }
      // Before an accent, a letter may be spelled otherwise in the text, as K by the Kelvin sign.
      int sure = end < literal.length() && literal.charAt(end) >= 0x80 ? end - 1 : end;
      best = sure - start > best.length() ? literal.substring(start, sure) : best;
    }
    return best.substring(0, Math.min(best.length(), LONGEST));
  }

  /** For a valid expression. Only what lies outside all groups and classes counts. */
  static String ofRegex(String regex, boolean matchCase) {
    if (regex.contains("\\Q") || regex.contains("[:")) {
      return "";
    }
    // RE2 takes the Kelvin sign for a k and the long s for an s when it ignores case.
    String doubtful = matchCase && !regex.contains("(?") ? ".^$+" : ".^$+kKsS";
    var known = new StringBuilder().append(UNKNOWN);
    int depth = 0;
    for (int at = 0; at < regex.length(); at++) {
      char c = regex.charAt(at);
      char next = UNKNOWN;
      switch (c) {
        case '\\' -> {
          char escaped = regex.charAt(++at);
          if (Character.isDigit(escaped) || "xpP".indexOf(escaped) >= 0) {
            return "";
          }
          next = Character.isLetter(escaped) ? UNKNOWN : escaped;
        }
        case '[' -> at = classEnd(regex, at);
        case '(' -> depth++;
        case ')' -> depth--;
        case '|' -> {
          if (depth == 0) {
            return "";
          }
        }
        case '?', '*', '{' -> {
          dropRepeated(known);
          at = c == '{' ? countEnd(regex, at) : at;
        }
        default -> next = doubtful.indexOf(c) >= 0 ? UNKNOWN : c;
      }
      known.append(depth == 0 ? next : UNKNOWN);
    }
    return ofLiteral(known.toString());
  }

  /** A repeat reaches back over flags, as in {@code a(?i)*}, so the last known letter goes. */
  private static void dropRepeated(StringBuilder known) {
    int last = known.length() - 1;
    while (last > 0 && known.charAt(last) == UNKNOWN) {
      last--;
    }
    known.setCharAt(last, UNKNOWN);
  }

  private static int countEnd(String regex, int open) {
    int at = open;
    while (at + 1 < regex.length() && "0123456789,}".indexOf(regex.charAt(at + 1)) >= 0) {
      at++;
    }
    return at;
  }

  private static int classEnd(String regex, int open) {
    int at = open + (regex.startsWith("^", open + 1) ? 2 : 1);
    do {
      at += regex.charAt(at) == '\\' ? 2 : 1;
    } while (at < regex.length() && regex.charAt(at) != ']');
    return at;
  }

  private static boolean isPlain(char c) {
    return c < 0x80 && c != '\n' && c != '\r';
  }
}
