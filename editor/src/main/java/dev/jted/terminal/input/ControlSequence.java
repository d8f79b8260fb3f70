package dev.jted.terminal.input;

import org.jspecify.annotations.Nullable;

/**
 * A control sequence: ESC, an introducer ({@code [} or {@code O}), parameters and a last character.
 * Parameters are numbers parted by semicolons; kitty parts each further by colons.
 */
record ControlSequence(char introducer, String parameters, char last) {
  private static final int LARGEST = 9_999_999;

  boolean startsPaste() {
    return last == '~' && parameters.equals("200");
  }

  boolean isDeviceReply() {
    return last == 'c' && parameters.startsWith("?");
  }

  /** What the sequence says, or null if it is nothing that we use. */
  @Nullable Input meaning() {
    if (parameters.startsWith("<") && (last == 'M' || last == 'm')) {
      return Reports.mouse(number(0, 0, -1), number(1, 0, 0), number(2, 0, 0), last == 'm');
    }
    if (introducer == '[' && parameters.isEmpty() && last == 'I') {
      return new Input.Focused();
    }
    return KeyCodes.of(this);
  }

  boolean hasOnlyNumbers() {
    for (int i = 0; i < parameters.length(); i++) {
      if (parameters.charAt(i) < '0' || parameters.charAt(i) > ';') {
        return false;
      }
    }
    return true;
  }

  /** A part of a parameter, both counted from 0, or the fallback if it was left out. */
  int number(int parameter, int part, int fallback) {
    int atParameter = 0;
    int atPart = 0;
    int value = -1;
    for (int i = 0; i < parameters.length(); i++) {
      char character = parameters.charAt(i);
      if (character == ';') {
        atParameter++;
        atPart = 0;
      } else if (character == ':') {
        atPart++;
      } else if (atParameter == parameter && atPart == part && Character.isDigit(character)) {
        value = Math.min(LARGEST, Math.max(0, value) * 10 + character - '0');
      }
    }
    return value < 0 ? fallback : value;
  }
}
