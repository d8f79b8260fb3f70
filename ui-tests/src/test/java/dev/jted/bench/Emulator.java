package dev.jted.bench;

import java.util.function.Consumer;

/**
 * Enough of a terminal to tell what four editors show, and to answer their questions so that none
 * of them waits. Output may be cut anywhere.
 */
final class Emulator {
  private static final char ESCAPE = '\033';
  private static final char BELL = '\007';

  private final Grid grid;
  private final Consumer<String> answers;

  /** The unfinished escape sequence. */
  private final StringBuilder sequence = new StringBuilder();

  private boolean isInFrame;

  Emulator(int columns, int rows, Consumer<String> answers) {
    this.grid = new Grid(columns, rows);
    this.answers = answers;
  }

  void accept(String output) {
    for (int i = 0; i < output.length(); i++) {
      char next = output.charAt(i);
      if (next == ESCAPE || !sequence.isEmpty()) {
        extend(next);
      } else {
        print(next);
      }
    }
  }

  /** Whether a synchronized update has begun, of which a real terminal would show nothing yet. */
  boolean isInFrame() {
    return isInFrame;
  }

  String screen() {
    return grid.toString();
  }

  private void print(char character) {
    switch (character) {
      case '\r' -> grid.moveTo(0, grid.y());
      case '\n' -> grid.lineFeed();
      case '\b' -> grid.moveTo(grid.x() - 1, grid.y());
      case '\t' -> grid.moveTo(grid.x() / 8 * 8 + 8, grid.y());
      default -> {
        if (character >= ' ' && !Character.isLowSurrogate(character)) {
          grid.put(character);
        }
      }
    }
  }

  private void extend(char last) {
    int length = sequence.append(last).length();
    boolean isWhole =
        length > 1
            && switch (sequence.charAt(1)) {
              case '[' -> length > 2 && last >= '@';
              case ']', 'P' ->
                  last == BELL || (last == '\\' && sequence.charAt(length - 2) == ESCAPE);
              default -> last >= '0';
            };
    if (isWhole) {
      obey(sequence.substring(1));
      sequence.setLength(0);
    }
  }

  private void obey(String code) {
    switch (code) {
      case "[6n" -> answers.accept("\033[" + (grid.y() + 1) + ";" + (grid.x() + 1) + "R");
      case "[5n" -> answers.accept("\033[0n");
      case "[c", "[0c" -> answers.accept("\033[?62c");
      case "[>c", "[>0c" -> answers.accept("\033[>1;95;0c");
      case "]10;?\007", "]10;?\033\\" -> answers.accept("\033]10;rgb:ffff/ffff/ffff\033\\");
      case "]11;?\007", "]11;?\033\\" -> answers.accept("\033]11;rgb:0000/0000/0000\033\\");
      case "[?2026h" -> isInFrame = true;
      case "[?2026l" -> isInFrame = false;
      case "[?1049h" -> grid.control('J', 2, 0);
      case "M" -> grid.reverseLineFeed();
      default -> control(code);
    }
  }

  private void control(String code) {
    if (code.charAt(0) != '[') {
      return;
    }
    int[] parameters = new int[2];
    int index = 0;
    for (int i = 1; i < code.length() - 1; i++) {
      char next = code.charAt(i);
      if (next == ';' && index == 0) {
        index++;
      } else if (next >= '0' && next <= '9') {
        parameters[index] = parameters[index] * 10 + (next - '0');
      } else {
        return; // A private mode or a colour: nothing that moves text.
      }
    }
    grid.control(code.charAt(code.length() - 1), parameters[0], parameters[1]);
  }
}
