package dev.jted.workspace.servers;

/** Counts a server's crashes in a row, and says whether and when to start it again. */
final class Backoff {
  private static final long FIRST_DELAY_MILLIS = 1000;
  private static final int MOST_RESTARTS = 3;

  /** A crash after so long starts the count anew. */
  private static final long STABLE_MILLIS = 120_000;

  private int crashes;

  void noteCrash(long millisServed) {
    crashes = millisServed > STABLE_MILLIS ? 1 : crashes + 1;
  }

  void reset() {
    crashes = 0;
  }

  boolean isFirst() {
    return crashes == 1;
  }

  boolean givesUp() {
    return crashes > MOST_RESTARTS;
  }

  long delayMillis() {
    return FIRST_DELAY_MILLIS << (crashes - 1);
  }
}
