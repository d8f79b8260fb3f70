package dev.jted.scripting;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A JavaScript regex that, on printable ASCII and tabs, means exactly the same to {@link Pattern}.
 * That leaves out repeated groups, whose captures differ, as well as look-around, back references
 * and the corners of class syntax.
 *
 * @param required a character that every match holds, or -1
 */
record PlainRegex(Pattern pattern, int groups, boolean global, int required) {
  private static final int LONGEST = 200;
  private static final int MOST_ALTERNATIVES = 16;
  private static final String ESCAPE = "\\\\[dDwWsSt\\p{Punct}]";
  private static final String CLASS_ITEM =
      "\\p{Alnum}-\\p{Alnum}|(?:" + ESCAPE + "|[ -~&&[^\\[\\]\\\\&^-]])(?!-[^\\]])|-(?=\\])";
  private static final String CHARACTER =
      ESCAPE + "|[ -~&&[^\\\\^$*+?()\\[\\]{}|]]|\\[\\^?(?:" + CLASS_ITEM + ")++\\]";
  private static final String REPEAT = "(?:[*+?]|\\{\\d{1,3}(?:,\\d{0,3})?\\})\\??";
  private static final String STRUCTURE = "\\(\\?:|[()|^$]|\\\\[bB]";
  private static final Pattern TERM =
      Pattern.compile(STRUCTURE + "|(?:" + CHARACTER + ")(?:" + REPEAT + ")?");
  private static final Pattern PLAIN = Pattern.compile("(?:" + TERM + ")++");
  private static final Pattern LITERAL = Pattern.compile("\\\\\\p{Punct}|[^.()^$]");

  /** Commonest first, roughly, in code and prose. Other characters count as rarer than these. */
  private static final String COMMON = " etisrnaocldupfm";

  static @Nullable PlainRegex of(String source, String flags) {
    if (source.length() > LONGEST
        || source.chars().filter(c -> c == '|').count() > MOST_ALTERNATIVES
        || !flags.matches("[gims]*")
        || !PLAIN.matcher(source).matches()) {
      return null;
    }
    try {
      boolean anyCase = flags.contains("i");
      var pattern = Pattern.compile(source, anyCase ? Pattern.CASE_INSENSITIVE : 0);
      int groups = pattern.matcher("").groupCount();
      return new PlainRegex(pattern, groups, flags.contains("g"), required(source, anyCase));
    } catch (IllegalArgumentException forTheEngineToReport) {
      return null;
    }
  }

  /** As no group is optional, every unrepeated literal is required unless there is a choice. */
  private static int required(String source, boolean anyCase) {
    int rarest = -1;
    for (Matcher terms = TERM.matcher(source); terms.find(); ) {
      char last = source.charAt(terms.end() - 1);
      if (terms.group().equals("|")) {
        return -1;
      }
      if (LITERAL.matcher(terms.group()).matches()
          && !(anyCase && Character.isLetter(last))
          && rarity(last) > rarity(rarest)) {
        rarest = last;
      }
    }
    return rarest;
  }

  private static int rarity(int character) {
    int rank = COMMON.indexOf(character);
    return character < 0 || rank >= 0 ? rank : COMMON.length();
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
