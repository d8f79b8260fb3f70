package dev.jted.edit.code;

import dev.jted.edit.State;
import dev.jted.text.Range;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongPredicate;

/** Finds the bracket that matches another. */
public final class Brackets {
  /** How many bytes to look through for a match that is only shown. */
  public static final int NEAR = 8 * 1024;

  /** How many bytes to look through on request. */
  public static final int FAR = 1024 * 1024;

  private static final String PAIRS = "()[]{}";
  private static final int BLOCK = 512;

  private Brackets() {}

  /** The offsets of the bracket at a cursor and of its partner. */
  public record Pair(long near, long far) {}

  static boolean isOpening(int character) {
    return PAIRS.indexOf(character) % 2 == 0;
  }

  /**
   * The pair that has a bracket after the cursor, or else before it.
   *
   * @param isCode tells brackets in code from those in strings and comments: neither matches the
   *     other
   */
  public static Optional<Pair> at(Text text, long cursor, int reach, LongPredicate isCode) {
    for (long near = cursor; near >= cursor - 1; near--) {
      int kind = PAIRS.indexOf(text.byteAt(near));
      if (kind >= 0) {
        boolean inCode = isCode.test(near);
        OptionalLong far =
            partner(text, near, kind, reach, offset -> isCode.test(offset) == inCode);
        if (far.isPresent()) {
          return Optional.of(new Pair(near, far.getAsLong()));
        }
      }
    }
    return Optional.empty();
  }

  /** Moves each cursor that touches a bracket to the matching one. */
  public static Selection jump(State state) {
    return state
        .selection()
        .transform(
            range ->
                at(state.text(), range.head(), FAR, state.syntax()::isCode)
                    .map(pair -> Range.at(pair.far()))
                    .orElse(range));
  }

  private static OptionalLong partner(
      Text text, long start, int kind, int reach, LongPredicate counts) {
    char same = PAIRS.charAt(kind);
    char other = PAIRS.charAt(kind ^ 1);
    boolean forward = isOpening(same);
    long distance = Math.min(reach, forward ? text.length() - start - 1 : start);
    int depth = 1;
    for (long done = 0; done < distance; done += BLOCK) {
      int size = (int) Math.min(BLOCK, distance - done);
      long from = forward ? start + 1 + done : start - done - size;
      byte[] block = text.bytes(from, from + size);
      for (int step = 0; step < size; step++) {
        int i = forward ? step : size - 1 - step;
        if ((block[i] == same || block[i] == other) && counts.test(from + i)) {
          depth += block[i] == same ? 1 : -1;
          if (depth == 0) {
            return OptionalLong.of(from + i);
          }
        }
      }
    }
    return OptionalLong.empty();
  }
}
