package dev.jted.search.lines;

import dev.jted.task.Interrupts;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** The sources to search. Searches read it while a walk is still adding to it. */
final class SourceList {
  private final List<LineSource> sources = new ArrayList<>();
  private boolean complete;
  private @Nullable Throwable failure;

  synchronized void add(LineSource source) {
    sources.add(source);
    notifyAll();
  }

  synchronized void complete() {
    complete = true;
    notifyAll();
  }

  /** Makes every search fail, so that none passes off a part of the project as the whole. */
  synchronized void fail(Throwable cause) {
    failure = cause;
    complete();
  }

  /** Waits for the source at an index; null if there will be none. */
  synchronized @Nullable LineSource get(int index) {
    try {
      while (index >= sources.size() && !complete) {
        wait();
      }
    } catch (InterruptedException e) {
      throw Interrupts.cancelled();
    }
    if (failure instanceof CancellationException cancellation) {
      throw cancellation;
    }
    if (failure != null) {
      throw new IllegalStateException("Cannot list the project's files: " + failure, failure);
    }
    return index < sources.size() ? sources.get(index) : null;
  }
}
