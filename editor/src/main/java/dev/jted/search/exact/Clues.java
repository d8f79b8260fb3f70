package dev.jted.search.exact;

/**
 * What is known of a {@link Finder}'s matches without running it.
 *
 * @param ascii text that each match contains, in some case; may be empty
 * @param needsNonAscii whether each match has a character outside ASCII
 * @param isLinewise whether a line searched alone gives the matches that it has within its text
 */
public record Clues(String ascii, boolean needsNonAscii, boolean isLinewise) {
  static Clues ofLiteral(String literal) {
    return new Clues(
        RequiredText.ofLiteral(literal),
        literal.chars().anyMatch(c -> c >= 0x80),
        literal.indexOf('\n') < 0);
  }

  static Clues ofRegex(String regex, boolean matchCase) {
    return new Clues(RequiredText.ofRegex(regex, matchCase), false, staysInALine(regex));
  }

  /** Errs towards no: only escapes and classes that plainly cannot take a line end pass. */
  private static boolean staysInALine(String regex) {
    for (int at = 0; at < regex.length(); at++) {
      char c = regex.charAt(at);
      if (c == '\\') {
        c = regex.charAt(++at);
        if (Character.isLetterOrDigit(c) && "bBdwS".indexOf(c) < 0) {
          return false;
        }
      } else if (regex.startsWith("[^", at)
          || regex.startsWith("[:", at)
          || (regex.startsWith("(?", at) && !regex.startsWith("(?:", at))) {
        return false;
      }
      if (c < ' ') {
        return false;
      }
    }
    return true;
  }
}
