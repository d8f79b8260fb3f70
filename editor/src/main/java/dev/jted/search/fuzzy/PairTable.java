package dev.jted.search.fuzzy;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.HashMap;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link Prefilter} two bytes a step, which is twice as fast. The table takes half a
 * megabyte, so a thread keeps one, and fills it anew for a prefilter that is used much.
 */
public final class PairTable {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final int ROW = 1 << Byte.SIZE;
  private static final int PAIR = ROW * ROW - 1;
  private static final int STRIDE = 2 * Long.BYTES;

  /** Filling takes about as long as reading this many bytes without the table. */
  private static final int WORTH_FILLING = 256 << 10;

  /** A row for each second byte. */
  private final long[] successors = new long[PAIR + 1];

  private @Nullable Prefilter filledFor;

  /** The bytes that other prefilters have read since. */
  private int readWithout = WORTH_FILLING;

  /** The same as {@link Prefilter#next}. */
  @SuppressWarnings("ReferenceEquality") // Equal ones would only be filled in again.
  public int next(Prefilter prefilter, byte[] bytes, int from, int to) {
    if (prefilter != filledFor) {
      if (readWithout < WORTH_FILLING) {
        int found = prefilter.next(bytes, from, to);
        readWithout += Math.max(0, (found < 0 ? to : found) - from);
        return found;
      }
      fill(prefilter);
    }
    long[] table = successors;
    if (table.length <= PAIR) {
      throw new AssertionError("This check spares the quick compiler one at each step.");
    }
    int found = prefilter.found;
    long state = 0;
    int at = from;
    for (int last = to - STRIDE; at <= last; at += STRIDE) {
      // Written out, as an inner loop runs at half the speed. A shift heeds only the low six bits.
      long word = (long) WORDS.get(bytes, at);
      long ahead = table[(int) word & PAIR] >>> state;
      ahead = table[(int) (word >>> 16) & PAIR] >>> ahead;
      ahead = table[(int) (word >>> 32) & PAIR] >>> ahead;
      ahead = table[(int) (word >>> 48) & PAIR] >>> ahead;
      word = (long) WORDS.get(bytes, at + Long.BYTES);
      ahead = table[(int) word & PAIR] >>> ahead;
      ahead = table[(int) (word >>> 16) & PAIR] >>> ahead;
      ahead = table[(int) (word >>> 32) & PAIR] >>> ahead;
      ahead = table[(int) (word >>> 48) & PAIR] >>> ahead;
      if (((int) ahead & Prefilter.STATE_MASK) == found) {
        break;
      }
      state = ahead;
    }
    return prefilter.resume(state, bytes, at, to);
  }

  /** A prefilter tells only a dozen kinds of byte apart, so most rows are copies. */
  private void fill(Prefilter prefilter) {
    var firstOfKind = new HashMap<Long, Integer>();
    for (int second = 0; second < ROW; second++) {
      Integer alike = firstOfKind.putIfAbsent(prefilter.successors(second), second);
      if (alike != null) {
        System.arraycopy(successors, alike * ROW, successors, second * ROW, ROW);
      } else {
        for (int first = 0; first < ROW; first++) {
          successors[second * ROW + first] = prefilter.successors(first, second);
        }
      }
    }
    filledFor = prefilter;
    readWithout = 0;
  }
}
