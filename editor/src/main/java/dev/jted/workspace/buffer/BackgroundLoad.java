package dev.jted.workspace.buffer;

import dev.jted.failure.Failures;
import dev.jted.file.Contents;
import dev.jted.text.Text;
import dev.jted.workspace.document.Document;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/**
 * The reading of the rest of a large file. Until it is finished, the document holds the first
 * lines.
 */
public final class BackgroundLoad {
  private final Document document;
  private final SavedState saved;
  private @Nullable CompletableFuture<Contents> reading;
  private boolean hasFailed;

  BackgroundLoad(Document document, SavedState saved, CompletableFuture<Contents> reading) {
    this.document = document;
    this.saved = saved;
    this.reading = reading;
  }

  /** Completes when {@link #finish} would not have to wait. */
  public CompletableFuture<?> ready() {
    return reading == null ? CompletableFuture.completedFuture(true) : reading;
  }

  /** Adds the rest of the file, once it is {@link #ready}. Refuses if it could not be read. */
  public void finish() {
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

  boolean isPending() {
    return reading != null;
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
