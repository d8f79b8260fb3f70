package dev.jted.workspace.buffer;

import dev.jted.failure.Failures;
import dev.jted.file.Contents;
import dev.jted.file.Loading;
import dev.jted.file.Stamp;
import dev.jted.text.Text;
import dev.jted.workspace.document.Document;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/**
 * The loading of a buffer's file. Until it is finished, the document holds the first lines of a
 * large file, or nothing of a file whose loading is deferred.
 */
public final class BackgroundLoad {
  private final Document document;
  private final SavedState saved;
  private @Nullable CompletableFuture<Contents> reading;
  private @Nullable Runnable starter;
  private boolean hasFailed;

  BackgroundLoad(Document document, SavedState saved) {
    this.document = document;
    this.saved = saved;
  }

  /** Defers loading until the buffer is shown or waited for, and runs the starter then. */
  public void defer(Runnable starter) {
    this.starter = starter;
  }

  /** Whether none of the file has been read. */
  public boolean isDeferred() {
    return starter != null;
  }

  /** Starts a deferred load. A small file is complete at once. */
  public void start() {
    Runnable due = starter;
    starter = null;
    if (due != null) {
      due.run();
    }
  }

  /** Completes when {@link #finish} would not have to wait. */
  public CompletableFuture<?> ready() {
    start();
    return reading == null ? CompletableFuture.completedFuture(true) : reading;
  }

  /** Adds the rest of the file, once it is {@link #ready}. Refuses if it could not be read. */
  public void finish() {
    start();
    if (reading != null) {
      CompletableFuture<Contents> whole = reading;
      reading = null;
      hasFailed = true;
      try {
        Contents contents = whole.join();
        document.append(contents.text().slice(saved.text().length(), contents.text().length()));
        saved.extend(contents);
        hasFailed = false;
      } catch (CompletionException e) {
        document.lock(
            "only the start of the file could be read: "
                + Failures.cause(Objects.requireNonNullElse(e.getCause(), e)));
      }
    }
    if (hasFailed) {
      document.requireWritable();
    }
  }

  /** Puts the start of a file in the empty document, with the rest to come. */
  void begin(Loading source) {
    starter = null;
    document.append(source.head());
    saved.extend(new Contents(source.head(), source.format(), Stamp.MISSING));
    reading = source.whole();
  }

  void cancel() {
    starter = null;
    if (reading != null) {
      reading.cancel(true);
    }
  }

  boolean isPending() {
    return reading != null || starter != null;
  }

  boolean hasFailed() {
    return hasFailed;
  }

  /** Notes that the file has been read whole after all. */
  void forgetFailure() {
    hasFailed = false;
  }

  /** All of the saved text, which may be yet to come. */
  CompletableFuture<Text> wholeText() {
    return reading == null
        ? CompletableFuture.completedFuture(saved.text())
        : reading.thenApply(Contents::text);
  }
}
