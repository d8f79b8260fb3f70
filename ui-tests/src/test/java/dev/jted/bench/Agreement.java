package dev.jted.bench;

import dev.jted.highlight.Span;
import java.util.Arrays;
import java.util.List;

/**
 * How far two readings of some files agree on what is comment, string and code. Blanks do not
 * count, because they show no colour.
 */
final class Agreement {
  /** A file is derailed by so many wrong lines in a row, blank ones aside. */
  private static final int DERAILING_LINES = 10;

  int files;
  int derailed;
  private long characters;
  private long wrong;
  private int wrongLines;
  private boolean isDerailed;

  /** A line's spans in the letters of {@code reference.mjs}. */
  static String letters(List<Span> spans, int length) {
    char[] letters = ".".repeat(length).toCharArray();
    for (Span span : spans) {
      switch (span.kind()) {
        case COMMENT -> Arrays.fill(letters, span.start(), span.end(), 'c');
        case STRING, REGEX -> Arrays.fill(letters, span.start(), span.end(), 's');
        default -> {}
      }
    }
    return new String(letters);
  }

  void startFile() {
    files++;
    wrongLines = 0;
    isDerailed = false;
  }

  /** Counts a line, and says whether all of it agrees. */
  boolean addLine(String text, String ours, String theirs) {
    long wrongBefore = wrong;
    for (int i = 0; i < text.length(); i++) {
      if (!Character.isWhitespace(text.charAt(i))) {
        characters++;
        wrong += ours.charAt(i) == theirs.charAt(i) ? 0 : 1;
      }
    }
    boolean agrees = wrong == wrongBefore;
    if (!text.isBlank()) {
      wrongLines = agrees ? 0 : wrongLines + 1;
    }
    if (wrongLines == DERAILING_LINES && !isDerailed) {
      isDerailed = true;
      derailed++;
    }
    return agrees;
  }

  long characters() {
    return characters;
  }

  /** Rounded down to hundredths, so that 100 means all. */
  double percent() {
    return characters == 0 ? 0 : Math.floorDiv((characters - wrong) * 10_000, characters) / 100.0;
  }
}
