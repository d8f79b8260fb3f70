package dev.jted.terminal.input;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the codes of xterm, rxvt, the Linux console and the kitty protocol mean as keys. */
final class KeyCodes {
  static final Key ESCAPE = key("Escape", 0);

  // Modifier bits. Terminals send their sum plus one.
  private static final int SHIFT = 1;
  private static final int ALT = 2;
  private static final int CTRL = 4;
  private static final int LOCKS = 64 | 128;

  private static final int KITTY_RELEASE = 3;
  private static final int MODIFY_OTHER_KEYS = 27;

  /** Kitty's keypad, in the order of its codes. */
  private static final String[] KEYPAD =
      "0 1 2 3 4 5 6 7 8 9 . / * - + Enter = , Left Right Up Down PgUp PgDn Home End Insert Delete"
          .split(" ");

  private static final int KEYPAD_START = 57399;

  // The symbols of a US keyboard, without Shift and with it.
  private static final String SYMBOLS = "`1234567890-=[]\\;',./";
  private static final String SHIFTED_SYMBOLS = "~!@#$%^&*()_+{}|:\"<>?";

  private static final int LATIN_END = 0x250;

  /**
   * Punctuation that Cyrillic, Greek and Hebrew layouts have in another place, each followed by the
   * US key of that place. Any other moved punctuation is a Latin layout's own, such as Dvorak's.
   */
  private static final List<String> MOVED_PUNCTUATION =
      List.of("./", ",q", ";q", "/q", "'w", ",'", "[]", "][");

  private KeyCodes() {}

  /** The key that sends one character, which may be a control character other than ESC. */
  static Key typed(int codePoint) {
    return switch (codePoint) {
      case '\r', '\n' -> key("Enter", 0);
      case '\t' -> key("Tab", 0);
      case '\b', 0x7F -> key("Backspace", 0);
      case 0 -> key("Space", CTRL);
      default ->
          codePoint < ' '
              ? key(Character.toString(codePoint + '@'), CTRL)
              : key(Character.toString(codePoint), 0);
    };
  }

  static @Nullable Key of(ControlSequence sequence) {
    char last = sequence.last();
    if (sequence.parameters().equals("[")) {
      return last >= 'A' && last <= 'E' ? key("F" + (last - 'A' + 1), 0) : null;
    }
    if (!sequence.hasOnlyNumbers() || sequence.number(1, 1, 1) == KITTY_RELEASE) {
      return null;
    }
    int first = sequence.number(0, 0, 1);
    boolean isSs3 = sequence.introducer() == 'O';
    int modifiers = modifiers(sequence.number(1, 0, isSs3 ? first : 1));
    if (modifiers > (SHIFT | ALT | CTRL)) {
      return null; // Super and the like are the desktop's: Command+C must not type a c.
    }
    if (isSs3) {
      return ss3(last, modifiers);
    }
    if (last == '~' && first == MODIFY_OTHER_KEYS) {
      // xterm has applied Shift and Caps Lock to the character already.
      int code = sequence.number(2, 0, 0);
      return coded(code, code, modifiers == SHIFT && isCharacter(code) ? 0 : modifiers);
    }
    return switch (last) {
      case 'u' -> kitty(sequence, modifiers);
      case '~' -> numbered(first, modifiers);
      case '$' -> numbered(first, SHIFT);
      case '^' -> numbered(first, CTRL);
      case '@' -> numbered(first, CTRL | SHIFT);
      case 'a', 'b', 'c', 'd' ->
          sequence.parameters().isEmpty() ? named(lettered(last - 'a' + 'A'), SHIFT) : null;
      case 'Z' -> key("Tab", modifiers | SHIFT);
      default -> first == 1 ? named(lettered(last), modifiers) : null;
    };
  }

  private static @Nullable Key ss3(char last, int modifiers) {
    if (last >= 'a' && last <= 'd') {
      return named(lettered(last - 'a' + 'A'), CTRL);
    }
    boolean keypad = last == 'M' || last == 'X' || (last >= 'j' && last <= 'y');
    if (keypad) {
      return key(last == 'M' ? "Enter" : last == 'X' ? "=" : "" + (char) (last - 0x40), modifiers);
    }
    return named(lettered(last), modifiers);
  }

  /** Kitty sends the unshifted character, then the shifted one and the one on a US keyboard. */
  private static @Nullable Key kitty(ControlSequence sequence, int modifiers) {
    int code = sequence.number(0, 0, 0);
    int place = sequence.number(0, 2, code);
    if ((modifiers & (CTRL | ALT)) != 0 && isOfAnotherScript(code, place)) {
      int symbol = SYMBOLS.indexOf(place);
      return coded(place, symbol < 0 ? 0 : SHIFTED_SYMBOLS.charAt(symbol), modifiers);
    }
    boolean shiftedAlready = code < 0x80 && SHIFTED_SYMBOLS.indexOf(code) >= 0;
    return coded(code, sequence.number(0, 1, shiftedAlready ? code : 0), modifiers);
  }

  /** A layout with no Latin letters has its chords where a US keyboard has them. */
  private static boolean isOfAnotherScript(int code, int place) {
    return code >= LATIN_END
        ? isCharacter(code)
        : place < LATIN_END && MOVED_PUNCTUATION.contains("" + (char) code + (char) place);
  }

  /** A key sent as its character, with the one that it gives under Shift, or 0 if not known. */
  private static @Nullable Key coded(int code, int shifted, int modifiers) {
    if (code >= KEYPAD_START && code < KEYPAD_START + KEYPAD.length) {
      return key(KEYPAD[code - KEYPAD_START], modifiers);
    }
    // A symbol includes its Shift, as it does on terminals that send Alt+! as ESC and !.
    if ((modifiers & SHIFT) != 0 && isCharacter(shifted) && !Character.isLetter(shifted)) {
      return key(Character.toString(shifted), modifiers & ~SHIFT);
    }
    return switch (code) {
      case 0x1B -> key("Escape", modifiers);
      case '\b', 0x7F -> key("Backspace", modifiers & ~SHIFT);
      case '\r', '\t', ' ' -> key(typed(code).name(), modifiers);
      default -> isCharacter(code) ? key(Character.toString(code), modifiers) : null;
    };
  }

  /** Kitty numbers its other keys, such as Caps Lock, in the private use area. */
  private static boolean isCharacter(int code) {
    int type = Character.getType(code);
    return code > ' '
        && Character.isValidCodePoint(code)
        && type != Character.CONTROL
        && type != Character.SURROGATE
        && type != Character.PRIVATE_USE;
  }

  private static @Nullable String lettered(int letter) {
    return switch (letter) {
      case 'A' -> "Up";
      case 'B' -> "Down";
      case 'C' -> "Right";
      case 'D' -> "Left";
      case 'F' -> "End";
      case 'H' -> "Home";
      case 'P', 'Q', 'R', 'S' -> "F" + (letter - 'P' + 1);
      default -> null;
    };
  }

  /** rxvt sends Shift+F3 to Shift+F10 as the VT220's F13 to F20. */
  private static @Nullable Key numbered(int number, int modifiers) {
    int shifted = List.of(25, 26, 28, 29, 31, 32, 33, 34).indexOf(number);
    return shifted < 0
        ? named(nameOf(number), modifiers)
        : key("F" + (3 + shifted), modifiers | SHIFT);
  }

  private static @Nullable String nameOf(int number) {
    return switch (number) {
      case 1, 7 -> "Home";
      case 2 -> "Insert";
      case 3 -> "Delete";
      case 4, 8 -> "End";
      case 5 -> "PgUp";
      case 6 -> "PgDn";
      case 11, 12, 13, 14, 15 -> "F" + (number - 10);
      case 17, 18, 19, 20, 21 -> "F" + (number - 11);
      case 23, 24 -> "F" + (number - 12);
      default -> null;
    };
  }

  private static int modifiers(int parameter) {
    return Math.max(0, parameter - 1) & ~LOCKS;
  }

  private static @Nullable Key named(@Nullable String name, int modifiers) {
    return name == null ? null : key(name, modifiers);
  }

  private static Key key(String name, int modifiers) {
    return new Key(name, (modifiers & CTRL) != 0, (modifiers & ALT) != 0, (modifiers & SHIFT) != 0);
  }
}
