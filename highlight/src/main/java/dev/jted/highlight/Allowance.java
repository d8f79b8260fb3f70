package dev.jted.highlight;

import dev.jted.highlight.textmate.Deadline;

/**
 * The time that the owner may spend in a grammar during one burst of calls, such as a frame. A
 * highlighter is not told of frames, so a burst starts at an edit or after a pause.
 */
final class Allowance {
  private static final long PAUSE = 10_000_000;

  private final Deadline deadline;
  private final long afterEdit;
  private final long afterPause;
  private long left;
  private long lastCall = System.nanoTime();

  /** The times are in microseconds. */
  Allowance(Deadline deadline, long afterEdit, long afterPause) {
    this.deadline = deadline;
    this.afterEdit = afterEdit * 1000;
    this.afterPause = afterPause * 1000;
    this.left = this.afterPause;
  }

  void edited() {
    left = afterEdit;
    lastCall = System.nanoTime();
  }

  void startCall() {
    deadline.allow(System.nanoTime() - lastCall > PAUSE ? afterPause : left);
  }

  void endCall() {
    left = deadline.remaining();
    lastCall = System.nanoTime();
  }
}
