package dev.jted.scripting;

import java.util.List;

/**
 * A stretch of a stage's output, with its line ends.
 *
 * @param through the number of the last line of the input that it accounts for
 */
record Portion(long through, String text, Rewritten.Nature nature) {
  static final long ALL = Long.MAX_VALUE;

  /** The lines that a script printed, joined as by {@link Replacement#join}. */
  static Portion printed(long through, List<String> lines, String ending, String newline) {
    if (lines.isEmpty()) {
      return Replacement.isUndefined(lines)
          ? new Portion(through, "", Rewritten.Nature.UNDEFINED)
          : nothing(through);
    }
    return new Portion(
        through, Replacement.join(lines, ending, newline), Rewritten.Nature.COMPUTED);
  }

  static Portion nothing(long through) {
    return new Portion(through, "", Rewritten.Nature.KEPT);
  }
}
