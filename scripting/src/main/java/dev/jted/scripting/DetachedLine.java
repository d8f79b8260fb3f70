package dev.jted.scripting;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;

/**
 * A copy of a line that any thread may read. The thread that reads the input makes it, hands it on
 * and only then looks for the next line, so a slow pipe holds up nobody who does not ask for that.
 */
final class DetachedLine<L extends Line> implements Line {
  private final L original;
  private final long number;
  private final String text;
  private final @Nullable String previous;
  private final CompletableFuture<@Nullable String> next = new CompletableFuture<>();

  DetachedLine(L original) {
    this.original = original;
    this.number = original.number();
    this.text = original.text();
    this.previous = original.previous();
  }

  /** On the reading thread, before it takes the following line. */
  void readNext() {
    try {
      next.complete(original.next());
    } catch (RuntimeException unreadable) {
      next.completeExceptionally(unreadable);
      throw unreadable;
    }
  }

  /** For giving back with its result, not for reading. */
  L original() {
    return original;
  }

  @Override
  public long number() {
    return number;
  }

  @Override
  public String text() {
    return text;
  }

  @Override
  public @Nullable String previous() {
    return previous;
  }

  @Override
  public @Nullable String next() {
    try {
      return next.get();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (InterruptedException runIsOver) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }
}
