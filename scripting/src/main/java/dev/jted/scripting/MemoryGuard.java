package dev.jted.scripting;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Collection;
import java.util.concurrent.atomic.LongAdder;

/**
 * Judges whether a running script holds too much memory. A stock JVM cannot size one context, so
 * the script is charged with the heap's growth, less whatever other threads allocated meanwhile: a
 * file that loads beside it is not its fault. It may hold a fixed amount, and more in proportion to
 * the text it was given. One thread asks; any may grant.
 */
final class MemoryGuard {
  /** How often to ask while a script runs. */
  static final long PERIOD_MILLIS = 20;

  private static final Runtime HEAP = Runtime.getRuntime();

  /** The interpreter fills memory at some 30 MB a second, so this is reached within seconds. */
  private static final long FIXED = Math.min(128L << 20, HEAP.maxMemory() / 4);

  private static final long CROWDED = HEAP.maxMemory() / 5 * 4;
  private static final long PER_CHAR = 8;
  private static final long PER_LINE = 128;

  private final Collection<Thread> threads;
  private final long fixed;
  private final long step;
  private final LongAdder granted = new LongAdder();
  private long baseline = used();
  private long othersAtBaseline = -1;
  private long nextCollection;

  /** Watches the given threads, a collection that may grow. */
  MemoryGuard(Collection<Thread> threads) {
    this(threads, FIXED);
  }

  MemoryGuard(Collection<Thread> threads, long fixed) {
    this.threads = threads;
    this.fixed = fixed;
    this.step = fixed / 4;
  }

  void grantFor(String line, int weight) {
    granted.add(weight * (PER_LINE + PER_CHAR * line.length()));
  }

  boolean isExceeded() {
    long used = used();
    baseline = Math.min(baseline, used);
    if (othersAtBaseline < 0) {
      // Thread accounting is slow to load, so small scripts never get this far.
      if (used - baseline > step) {
        othersAtBaseline = allocatedByOthers();
      }
      return false;
    }
    if (used < nextCollection || !isTooMuch(used, step)) {
      return false;
    }
    // What looks held may be garbage.
    System.gc();
    used = used();
    nextCollection = used + step;
    return isTooMuch(used, 0);
  }

  /** The margin makes it likely that one collection settles the question. */
  private boolean isTooMuch(long used, long margin) {
    long growth = used - baseline;
    long others = Math.max(0, allocatedByOthers() - othersAtBaseline);
    return growth - others > fixed + margin + granted.sum() || (used > CROWDED && growth > step);
  }

  private long allocatedByOthers() {
    var accounts = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long bytes = accounts.getTotalThreadAllocatedBytes();
    for (Thread thread : threads) {
      bytes -= Math.max(0, accounts.getThreadAllocatedBytes(thread.threadId()));
    }
    return bytes;
  }

  private static long used() {
    return HEAP.totalMemory() - HEAP.freeMemory();
  }
}
