package dev.jted.uitests;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What a terminal sends for a key, named as in the manual: {@code Ctrl+S}, {@code Alt+Right}. */
final class Keys {
  private static final int SHIFT = 1;
  private static final int ALT = 2;
  private static final int CTRL = 4;
  private static final List<String> MODIFIERS = List.of("Shift", "Alt", "Ctrl");

  /** The parameter and the final character of a key's control sequence. */
  private static final Map<String, String> SEQUENCES =
      Map.ofEntries(
          Map.entry("Up", "1A"),
          Map.entry("Down", "1B"),
          Map.entry("Right", "1C"),
          Map.entry("Left", "1D"),
          Map.entry("Home", "1H"),
          Map.entry("End", "1F"),
          Map.entry("Insert", "2~"),
          Map.entry("Delete", "3~"),
          Map.entry("PageUp", "5~"),
          Map.entry("PageDown", "6~"),
          Map.entry("PgUp", "5~"),
          Map.entry("PgDn", "6~"),
          // A bare ESC would join the next key as Alt, unless the test slept.
          Map.entry("Escape", "27u"));

  private static final List<Integer> FUNCTION_KEYS =
      List.of(11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24);
  private static final Map<String, Character> CHARACTERS =
      Map.of("Enter", '\r', "Tab", '\t', "Backspace", '\177', "Space", ' ');

  /** Longer than any key's sequence, and well short of what the editor takes for a paste. */
  private static final int STRETCH = 20;

  private Keys() {}

  static String encode(String name) {
    String key = name;
    int modifiers = 0;
    for (int plus; (plus = key.indexOf('+')) > 0; key = key.substring(plus + 1)) {
      int bit = MODIFIERS.indexOf(key.substring(0, plus));
      if (bit < 0) {
        throw new IllegalArgumentException("Unknown modifier in " + name);
      }
      modifiers |= 1 << bit;
    }
    if (SEQUENCES.containsKey(key)) {
      return sequence(SEQUENCES.get(key), modifiers);
    } else if (key.matches("F\\d+")) {
      return sequence(FUNCTION_KEYS.get(Integer.parseInt(key.substring(1)) - 1) + "~", modifiers);
    } else if (CHARACTERS.containsKey(key)) {
      return character(CHARACTERS.get(key), modifiers);
    } else if (key.length() == 1) {
      return character((modifiers == 0 ? key : key.toLowerCase(Locale.ROOT)).charAt(0), modifiers);
    }
    throw new IllegalArgumentException("Unknown key " + name);
  }

  /**
   * The same keys, with each Enter and a character of each long stretch sent as kitty can send any
   * key. No paste holds such a code.
   */
  static String unlikeAPaste(String codes) {
    var keys = new StringBuilder();
    int stretch = 0;
    for (int code : codes.codePoints().toArray()) {
      boolean isAfterEscape = !keys.isEmpty() && keys.charAt(keys.length() - 1) == '\033';
      boolean isPlain = code == '\t' || !Character.isISOControl(code);
      stretch = isPlain ? stretch + 1 : 0;
      boolean isCoded = code == '\r' ? !isAfterEscape : isPlain && stretch % STRETCH == 0;
      keys.append(isCoded ? sequence(code + "u", 0) : Character.toString(code));
    }
    return keys.toString();
  }

  private static String sequence(String code, int modifiers) {
    String number = code.substring(0, code.length() - 1);
    String plain = number.equals("1") ? "" : number;
    return "\033["
        + (modifiers == 0 ? plain : number + ";" + (modifiers + 1))
        + code.substring(number.length());
  }

  /** As xterm sends it where it can, and as kitty does where it cannot. */
  private static String character(char c, int modifiers) {
    String alt = (modifiers & ALT) == 0 ? "" : "\033";
    int others = modifiers & ~ALT;
    if (others == 0) {
      return alt + c;
    } else if (others == CTRL && (Character.isLetter(c) || c == '/' || c == ' ')) {
      return alt + (char) ((c == '/' ? '_' : c) & 0x1f);
    } else if (modifiers == SHIFT && c == '\t') {
      return "\033[Z";
    }
    return sequence((int) c + "u", modifiers);
  }
}
