package dev.jted.ui.script;

import dev.jted.diff.DiffLine;
import dev.jted.failure.Failures;
import dev.jted.scripting.ScriptException;
import dev.jted.scripting.Scripts;
import dev.jted.scripting.Transform;
import dev.jted.scripting.Unit;
import dev.jted.scripting.table.TableShape;
import dev.jted.task.Latest;
import dev.jted.task.Tasks;
import dev.jted.ui.dialog.DiffPane;
import dev.jted.ui.script.PreviewRun.PreviewInput;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The live preview of a transform. It runs the script as it is typed, on a snapshot and on a
 * worker, shows the first changes at once, and counts the rest in the background. A script that
 * fails leaves the last good preview in place.
 */
final class LivePreview {
  /** The first polling interval. Each poll draws a frame, so the interval soon grows. */
  private static final long FIRST_LOOK_MILLIS = 3;

  private static final long LAST_LOOK_MILLIS = 100;

  /** The time limits: for one line, and for the whole count. */
  private static final long STALL_MILLIS = 2000;

  private static final long TOTAL_MILLIS = 10_000;

  /**
   * The preview's content.
   *
   * @param returnsNothing whether every line is dropped, because the script returns nothing
   * @param omissions what the script is not run on, though it is in the scope
   */
  record PreviewState(
      DiffPane changes,
      String summary,
      boolean isComplete,
      boolean returnsNothing,
      String omissions) {}

  /**
   * What is known of a script before it runs.
   *
   * @param remark on anything surprising about it; or empty
   * @param table how it reads its table; or empty
   */
  record ScriptAnalysis(Unit unit, String remark, String table) {}

  private record PreviewRequest(PanelScript script, PreviewInput input) {}

  private final Tasks tasks;
  private @Nullable PreviewRequest request;
  private PreviewState good =
      new PreviewState(new DiffPane(List.of()), "starting…", false, false, "");
  private PreviewState shown = good;
  private String problem = "";
  private @Nullable Attempt run;
  private ScriptAnalysis analysis = new ScriptAnalysis(Unit.LINE, "", "");
  private ScriptLog log = new ScriptLog();
  private List<String> warnings = List.of();

  LivePreview(Tasks tasks) {
    this.tasks = tasks;
  }

  /** The analysis of the last script that could be parsed. */
  ScriptAnalysis analysis() {
    return analysis;
  }

  PreviewState shown() {
    return shown;
  }

  /** Why the preview is not that of the script as it stands; empty if it is. */
  String problem() {
    return problem;
  }

  /** The log of the last script that could be parsed, even if it then failed. */
  ScriptLog log() {
    return log;
  }

  /** What looked wrong in that script's run, without full stops. */
  List<String> warnings() {
    return warnings;
  }

  /** Starts anew if the script or its input has changed. */
  void follow(PanelScript script, PreviewInput input) {
    var next = new PreviewRequest(script, input);
    if (!next.equals(request)) {
      stop();
      good = shown;
      request = next;
      run = new Attempt(next);
      run.start();
    }
  }

  /** The next {@link #follow} starts anew, whatever it is given. */
  void stop() {
    request = null;
    if (run != null) {
      run.cancel();
      run = null;
    }
  }

  /** One run of the preview, for one script and input. */
  private final class Attempt {
    private final PreviewRequest request;
    private final PreviewRun trial;
    private final ScriptLog logged = new ScriptLog();
    private final List<String> warned = new CopyOnWriteArrayList<>();
    private final Latest work = new Latest(tasks);
    private final Latest nextLook = new Latest(tasks);

    /** Set by the worker once the engine has loaded, which the time limits do not count. */
    private volatile @Nullable Long began;

    private volatile @Nullable ScriptAnalysis parsed;
    private long lookMillis = FIRST_LOOK_MILLIS;
    private long progress;
    private long lastProgress = tasks.millis();
    private @Nullable DiffPane pane;
    private List<DiffLine> rowsInPane = List.of();

    Attempt(PreviewRequest request) {
      this.request = request;
      this.trial = request.input.newRun();
    }

    void start() {
      work.compute(
          () -> {
            Scripts.warmUp();
            began = tasks.millis();
            Transform transform =
                request.script.transform().withLog(logged::add).withWarnings(warned::add);
            String table = trial.detectTable(transform).map(TableShape::describe).orElse("");
            parsed = new ScriptAnalysis(transform.unit(), transform.remark().orElse(""), table);
            trial.run(transform);
            return trial;
          },
          _ -> {
            nextLook.cancel();
            show("", true);
          },
          failure ->
              fail(
                  failure instanceof ScriptException error
                      ? ScriptErrors.inTransform(error, trial.place())
                      : Failures.cause(failure)));
      nextLook.after(FIRST_LOOK_MILLIS, this::look);
    }

    void cancel() {
      work.cancel();
      nextLook.cancel();
    }

    private void look() {
      Long start = began;
      long now = tasks.millis();
      long running = start == null ? 0 : now - start;
      noteParsed();
      boolean runsOnce = !analysis.unit.isStreamed() && analysis.unit != Unit.SELECTION;
      if (start == null || trial.progress() > progress) {
        progress = trial.progress();
        lastProgress = now;
      }
      if (runsOnce && running > TOTAL_MILLIS) {
        fail("Preview stopped: the script took over " + TOTAL_MILLIS / 1000 + " s.");
      } else if (!runsOnce && running > STALL_MILLIS && now - lastProgress > STALL_MILLIS) {
        fail(
            "Preview stopped: "
                + trial.place()
                + " line "
                + (trial.linesDone() + 1)
                + " took over "
                + STALL_MILLIS / 1000
                + " s.");
      } else if (running > TOTAL_MILLIS) {
        cancel();
        show(" in " + trial.extent() + "; the preview's time is up", true);
      } else {
        if (progress > 0) {
          show("…", false);
          lookMillis = Math.min(LAST_LOOK_MILLIS, 2 * lookMillis);
        }
        boolean isSlow = start == null || running > LAST_LOOK_MILLIS;
        if (runsOnce && isSlow) {
          shown = new PreviewState(shown.changes, "running…", false, false, shown.omissions);
          problem = "";
        }
        nextLook.after(isSlow ? LAST_LOOK_MILLIS : lookMillis, this::look);
      }
    }

    private void noteParsed() {
      analysis = Objects.requireNonNullElse(parsed, analysis);
    }

    /** Not before there is a result, or the log would flicker with each key. */
    private void showOutput() {
      noteParsed();
      if (parsed != null) {
        log = logged;
        warnings = warned;
      }
    }

    private void show(String suffix, boolean isComplete) {
      showOutput();
      List<DiffLine> rows = trial.rows();
      if (pane == null || !rows.equals(rowsInPane)) {
        rowsInPane = rows;
        pane = new DiffPane(rows);
      }
      shown =
          new PreviewState(
              pane,
              trial.tally() + suffix,
              isComplete,
              isComplete && trial.isEmptiedByUndefined(),
              trial.omissions());
      problem = "";
    }

    private void fail(String cause) {
      cancel();
      showOutput();
      shown =
          good.isComplete ? good : new PreviewState(good.changes, "", false, false, good.omissions);
      problem = cause;
    }
  }
}
