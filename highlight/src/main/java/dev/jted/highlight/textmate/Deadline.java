package dev.jted.highlight.textmate;

/** When a grammar has to give up on a line. It belongs to one thread. */
public final class Deadline {
  /** The line was not finished, and nothing that was learnt of it holds. */
  public static final class Missed extends RuntimeException {
    public Missed() {
      super(null, null, false, /* writableStackTrace= */ false);
    }
  }

  private final boolean mayBlock;
  private long end = System.nanoTime();

  private Deadline(boolean mayBlock) {
    this.mayBlock = mayBlock;
  }

  /** For a thread that may wait for a grammar to load. */
  public static Deadline blocking() {
    return new Deadline(true);
  }

  /** For a thread that a user waits for: a grammar that is not loaded yet is a miss. */
  public static Deadline interactive() {
    return new Deadline(false);
  }

  public boolean mayBlock() {
    return mayBlock;
  }

  /** Sets it to so many nanoseconds from now. */
  public void allow(long nanos) {
    end = System.nanoTime() + nanos;
  }

  /** In nanoseconds, and negative once it has passed. */
  public long remaining() {
    return end - System.nanoTime();
  }
}
