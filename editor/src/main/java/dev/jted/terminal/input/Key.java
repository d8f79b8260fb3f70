package dev.jted.terminal.input;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A key press, in one form however it was sent or written. The name is one code point or a word
 * such as {@code Enter}. With Ctrl or Alt, a letter is a capital and Shift is told apart; without
 * them, Shift is part of the character, so Shift+a is just {@code A}.
 */
public record Key(String name, boolean ctrl, boolean alt, boolean shift) implements Input {
  private static final List<String> NAMES =
      List.of(
          "Enter Tab Backspace Escape Space Delete Insert Up Down Left Right Home End PgUp PgDn"
              .concat(" F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12")
              .split(" "));

  public Key {
    if (name.equals(" ")) {
      name = "Space";
    } else if (ctrl && name.equals("_")) {
      name = "/"; // Most terminals send the same byte for both.
    }
    boolean chord = ctrl || alt;
    if (isCharacter(name) && (chord || shift)) {
      name = Character.toString(Character.toUpperCase(name.codePointAt(0)));
    }
    if (!chord && (isCharacter(name) || name.equals("Space"))) {
      shift = false;
    }
  }

  /**
   * Reads a key such as {@code Ctrl+Shift+N}, {@code alt+right} or {@code a}.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static Key parse(String written) {
    boolean ctrl = false;
    boolean alt = false;
    boolean shift = false;
    int from = 0;
    // The search starts one past the word's start, since the last word may be the + key.
    for (int plus; (plus = written.indexOf('+', from + 1)) >= 0; from = plus + 1) {
      String modifier = written.substring(from, plus);
      switch (modifier.toLowerCase(Locale.ROOT)) {
        case "ctrl" -> ctrl = true;
        case "alt" -> alt = true;
        case "shift" -> shift = true;
        default ->
            throw new IllegalArgumentException(
                "Unknown modifier \""
                    + modifier
                    + "\" in "
                    + written
                    + ". Use Ctrl, Alt or Shift.");
      }
    }
    return new Key(nameOf(written.substring(from)), ctrl, alt, shift);
  }

  /** What the key types, or null for a chord or a key such as Enter. */
  public @Nullable String text() {
    if (ctrl || alt) {
      return null;
    }
    return name.equals("Space") ? " " : isCharacter(name) ? name : null;
  }

  Key withAlt() {
    boolean capital =
        !ctrl && !alt && isCharacter(name) && Character.isUpperCase(name.codePointAt(0));
    return new Key(name, ctrl, true, shift || capital);
  }

  @Override
  public String toString() {
    return (ctrl ? "Ctrl+" : "") + (alt ? "Alt+" : "") + (shift ? "Shift+" : "") + name;
  }

  // Written out because linking a record's own equals and hashCode delays the first frame.
  @Override
  public boolean equals(Object object) {
    return object instanceof Key other
        && name.equals(other.name)
        && ctrl == other.ctrl
        && alt == other.alt
        && shift == other.shift;
  }

  @Override
  public int hashCode() {
    return name.hashCode() * 8 + (ctrl ? 4 : 0) + (alt ? 2 : 0) + (shift ? 1 : 0);
  }

  private static String nameOf(String word) {
    if (isCharacter(word)) {
      return word;
    }
    for (String name : NAMES) {
      if (name.equalsIgnoreCase(word)) {
        return name;
      }
    }
    String cause = word.isEmpty() ? "The key is missing" : "Unknown key \"" + word + "\"";
    throw new IllegalArgumentException(
        cause + ". Use one character or one of " + String.join(", ", NAMES) + ".");
  }

  private static boolean isCharacter(String name) {
    return !name.isEmpty() && name.length() == Character.charCount(name.codePointAt(0));
  }
}
