package dev.jted.terminal.input;

import org.jspecify.annotations.Nullable;

/** What the codes of xterm, rxvt, the Linux console and the kitty protocol mean as keys. */
final class KeyCodes {
  static final Key ESCAPE = key("Escape", 0);

  // Modifier bits. Terminals send their sum plus one.
  private static final int SHIFT = 1;
  private static final int ALT = 2;
  private static final int CTRL = 4;
  private static final int META = 8;
  private static final int LOCKS = 64 | 128;

  private static final int KITTY_RELEASE = 3;
  private static final int MODIFY_OTHER_KEYS = 27;

  /** Kitty's keypad, in the order of its codes. */
  private static final String[] KEYPAD =
      "0 1 2 3 4 5 6 7 8 9 . / * - + Enter = , Left Right Up Down PgUp PgDn Home End Insert Delete"
          .split(" ");

  private static final int KEYPAD_START = 57399;
  private static final String SHIFTED_SYMBOLS = "~!@#$%^&*()_+{}|:\"<>?";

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
    if (sequence.introducer() == 'O') {
      return ss3(last, modifiers(sequence.number(1, 0, first)));
    }
    int modifiers = modifiers(sequence.number(1, 0, 1));
    if (last == '~' && first == MODIFY_OTHER_KEYS) {
      int code = sequence.number(2, 0, 0);
      return coded(code, code, modifiers);
    }
    return switch (last) {
      case 'u' -> kitty(sequence, modifiers);
      case '~' -> named(numbered(first), modifiers);
      case '$' -> named(numbered(first), SHIFT);
      case '^' -> named(numbered(first), CTRL);
      case '@' -> named(numbered(first), CTRL | SHIFT);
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
    boolean foreignLetter =
        Character.isLetter(code) && code >= 0x250 && (modifiers & (CTRL | ALT)) != 0;
    if (foreignLetter) {
      return coded(sequence.number(0, 2, code), 0, modifiers);
    }
    boolean shiftedAlready = code < 0x80 && SHIFTED_SYMBOLS.indexOf(code) >= 0;
    return coded(code, sequence.number(0, 1, shiftedAlready ? code : 0), modifiers);
  }

  /** A key sent as its character, with the one that it gives under Shift, or 0 if not known. */
  private static @Nullable Key coded(int code, int shifted, int modifiers) {
    if (modifiers > (SHIFT | ALT | CTRL)) {
      return null; // Command+C must not type a c.
    }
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

  private static @Nullable String numbered(int number) {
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

  /** Meta counts as Alt: some terminals on macOS report the Option key so. */
  private static Key key(String name, int modifiers) {
    return new Key(
        name, (modifiers & CTRL) != 0, (modifiers & (ALT | META)) != 0, (modifiers & SHIFT) != 0);
  }
}
