package dev.jted.ui.script;

import dev.jted.diff.DiffListing;
import dev.jted.failure.Failures;
import dev.jted.scripting.ScriptException;
import dev.jted.scripting.Scripts;
import dev.jted.scripting.Transform;
import dev.jted.task.Job;
import dev.jted.task.Tasks;
import dev.jted.ui.dialog.DiffPane;
import dev.jted.workspace.rewrite.Rewrite;
import dev.jted.workspace.rewrite.TransformRun;
import dev.jted.workspace.rewrite.TransformRun.Subject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs the script as it is being typed, on a snapshot and off the owner's thread. It shows the
 * first changes at once and counts the rest behind. A script that fails leaves the last good
 * preview in place.
 */
final class LivePreview {
  private static final int SHOWN_CHANGES = 200;

  /** How soon to look at a run. Each look draws a frame, so they soon become rarer. */
  private static final long FIRST_LOOK_MILLIS = 3;

  private static final long LAST_LOOK_MILLIS = 100;

  /** The time limits: for one line, and for the whole count. */
  private static final Duration STALL = Duration.ofSeconds(2);

  private static final Duration TOTAL = Duration.ofSeconds(10);

  /**
   * What there is to show.
   *
   * @param returnsNothing whether every line is dropped, because the script returns nothing
   */
  record Shown(DiffPane changes, String summary, boolean isComplete, boolean returnsNothing) {}

  private record PreviewRequest(String source, Subject subject) {}

  private final Tasks tasks;
  private @Nullable PreviewRequest request;
  private Shown good = new Shown(new DiffPane(List.of()), "starting…", false, false);
  private Shown shown = good;
  private String problem = "";
  private @Nullable Attempt run;

  LivePreview(Tasks tasks) {
    this.tasks = tasks;
  }

  Shown shown() {
    return shown;
  }

  /** Why the preview is not that of the script as it stands; empty if it is. */
  String problem() {
    return problem;
  }

  /** Starts anew if the script or its subject has changed. */
  void follow(String source, Subject subject) {
    var next = new PreviewRequest(source, subject);
    if (!next.equals(request)) {
      stop();
      good = shown;
      request = next;
      run = new Attempt(next);
      run.start();
    }
  }

  void stop() {
    if (run != null) {
      run.cancel();
      run = null;
    }
  }

  /** One attempt. */
  private final class Attempt {
    private final PreviewRequest request;
    private final TransformRun transformRun;
    private Job work = Job.NONE;
    private Job nextLook = Job.NONE;

    /** Set by the worker once the engine has loaded, which the time limits do not count. */
    private volatile @Nullable Instant began;

    private long lookMillis = FIRST_LOOK_MILLIS;
    private long linesSeen;
    private Instant lastProgress = Instant.MIN;
    private @Nullable DiffPane pane;
    private int changesInPane;

    Attempt(PreviewRequest request) {
      this.request = request;
      this.transformRun = new TransformRun(request.subject, SHOWN_CHANGES);
    }

    void start() {
      work =
          tasks.background(
              () -> {
                Scripts.warmUp();
                began = Instant.now();
                return transformRun.run(Transform.of(request.source, "script"));
              },
              rewrite -> {
                nextLook.cancel();
                show(rewrite, "", true);
              },
              failure ->
                  fail(
                      failure instanceof ScriptException error
                          ? ScriptErrors.inTransform(error, "buffer")
                          : Failures.cause(failure)));
      nextLook = tasks.after(FIRST_LOOK_MILLIS, this::look);
    }

    void cancel() {
      work.cancel();
      nextLook.cancel();
    }

    private void look() {
      Instant start = began;
      Instant now = Instant.now();
      if (start == null || transformRun.linesDone() > linesSeen) {
        linesSeen = transformRun.linesDone();
        lastProgress = now;
      }
      if (start != null
          && now.isAfter(start.plus(STALL))
          && now.isAfter(lastProgress.plus(STALL))) {
        fail(
            "Preview stopped: buffer line "
                + (linesSeen + 1)
                + " took over "
                + STALL.toSeconds()
                + " s.");
      } else if (start != null && now.isAfter(start.plus(TOTAL))) {
        cancel();
        show(
            transformRun.soFar(),
            " in the first " + linesSeen + " lines; the preview's time is up",
            true);
      } else {
        if (linesSeen > 0) {
          show(transformRun.soFar(), "…", false);
          lookMillis = Math.min(LAST_LOOK_MILLIS, 2 * lookMillis);
        }
        boolean isSlow = start == null || now.isAfter(start.plusMillis(LAST_LOOK_MILLIS));
        nextLook = tasks.after(isSlow ? LAST_LOOK_MILLIS : lookMillis, this::look);
      }
    }

    private void show(Rewrite rewrite, String suffix, boolean isComplete) {
      if (pane == null || rewrite.changes().changes().size() != changesInPane) {
        changesInPane = rewrite.changes().changes().size();
        pane =
            new DiffPane(
                DiffListing.of(request.subject.text(), rewrite.changes(), 0, 2 * SHOWN_CHANGES));
      }
      shown =
          new Shown(
              pane,
              rewrite.tally() + suffix,
              isComplete,
              isComplete && transformRun.isEmptiedByUndefined());
      problem = "";
    }

    private void fail(String cause) {
      cancel();
      shown = good;
      problem = cause;
    }
  }
}
