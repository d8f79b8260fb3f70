package dev.jted.scripting;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A JavaScript regex that, on printable ASCII and tabs, means exactly the same to {@link Pattern}.
 * That leaves out repeated groups, whose captures differ, as well as look-around, back references
 * and the corners of class syntax.
 */
record PlainRegex(Pattern pattern, int groups, boolean global) {
  private static final int LONGEST = 200;
  private static final int MOST_ALTERNATIVES = 16;
  private static final String ESCAPE = "\\\\[dDwWsSt\\p{Punct}]";
  private static final String CLASS_ITEM =
      "\\p{Alnum}-\\p{Alnum}|(?:" + ESCAPE + "|[ -~&&[^\\[\\]\\\\&^-]])(?!-[^\\]])|-(?=\\])";
  private static final String CHARACTER =
      ESCAPE + "|[ -~&&[^\\\\^$*+?()\\[\\]{}|]]|\\[\\^?(?:" + CLASS_ITEM + ")++\\]";
  private static final String REPEAT = "(?:[*+?]|\\{\\d{1,3}(?:,\\d{0,3})?\\})\\??";
  private static final String STRUCTURE = "\\(\\?:|[()|^$]|\\\\[bB]";
  private static final Pattern PLAIN =
      Pattern.compile("(?:" + STRUCTURE + "|(?:" + CHARACTER + ")(?:" + REPEAT + ")?)++");

  static @Nullable PlainRegex of(String source, String flags) {
    if (source.length() > LONGEST
        || source.chars().filter(c -> c == '|').count() > MOST_ALTERNATIVES
        || !flags.matches("[gims]*")
        || !PLAIN.matcher(source).matches()) {
      return null;
    }
    try {
      var pattern = Pattern.compile(source, flags.contains("i") ? Pattern.CASE_INSENSITIVE : 0);
      return new PlainRegex(pattern, pattern.matcher("").groupCount(), flags.contains("g"));
    } catch (IllegalArgumentException forTheEngineToReport) {
      return null;
    }
  }

  static boolean suits(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c > '~' || (c < ' ' && c != '\t')) {
        return false;
      }
    }
    return true;
  }

  /** Whether every dollar in a replacement starts $$, $&amp; or one digit that names a group. */
  boolean canExpand(String template) {
    String digit = groups == 0 ? "" : "|[1-" + Math.min(groups, 9) + "](?!\\d)";
    return !template.replaceAll("\\$(?:[$&]" + digit + ")", "").contains("$");
  }
}
