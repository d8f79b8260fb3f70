package dev.jted.workspace.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The two line ends of a table that has one after its rows and another inside its quoted fields, as
 * spreadsheets write it. To mix them up would change the fields' values.
 */
record QuotedLineEnds(String afterRow, String inField) {
  private static final List<QuotedLineEnds> KINDS =
      List.of(new QuotedLineEnds("\r\n", "\n"), new QuotedLineEnds("\n", "\r\n"));

  /** Detects the two line ends; empty unless the quotes account for every line's end. */
  static Optional<QuotedLineEnds> of(List<? extends LineWithEnding> lines) {
    return KINDS.stream().filter(kind -> kind.explains(lines)).findFirst();
  }

  /** The end of each of these lines. */
  List<String> after(List<String> lines) {
    var endings = new ArrayList<String>(lines.size());
    boolean isQuoted = false;
    for (String line : lines) {
      isQuoted ^= hasOddQuotes(line);
      endings.add(isQuoted ? inField : afterRow);
    }
    return endings;
  }

  private boolean explains(List<? extends LineWithEnding> lines) {
    boolean isQuoted = false;
    for (LineWithEnding line : lines) {
      isQuoted ^= hasOddQuotes(line.text());
      if (line.isEnded() && !line.ending().equals(isQuoted ? inField : afterRow)) {
        return false;
      }
    }
    return !isQuoted;
  }

  private static boolean hasOddQuotes(String line) {
    return line.chars().filter(c -> c == '"').count() % 2 == 1;
  }
}
