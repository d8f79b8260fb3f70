package dev.jted.ui.script;

import dev.jted.failure.Refusal;
import dev.jted.scripting.Library;
import dev.jted.scripting.ScriptException;
import dev.jted.scripting.Transform;
import dev.jted.system.Environment;
import dev.jted.ui.command.Topic;
import dev.jted.ui.core.Slot;
import dev.jted.ui.core.Ui;
import dev.jted.ui.review.Reviews;
import dev.jted.workspace.document.EditOrigin;
import dev.jted.workspace.document.View;
import dev.jted.workspace.rewrite.Proposal;
import dev.jted.workspace.rewrite.Rewrite;
import dev.jted.workspace.rewrite.TransformRun;
import dev.jted.workspace.rewrite.TransformRun.Subject;
import dev.jted.workspace.settings.FileLanguages;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The commands that open and cancel the transform panel, and the running of its script. */
public final class TransformCommands {
  static final String LABEL = "Transform";
  private static final int MOST_REMEMBERED = 200;

  private final Ui ui;
  private final Reviews reviews;
  private final ScriptHistory earlier;
  private @Nullable TransformPanel panel;

  private TransformCommands(Ui ui, Reviews reviews) {
    this.ui = ui;
    this.reviews = reviews;
    this.earlier = new ScriptHistory(ui.workspace(), "transforms", MOST_REMEMBERED);
  }

  public static TransformCommands install(Ui ui, Reviews reviews) {
    var commands = new TransformCommands(ui, reviews);
    commands.declare();
    return commands;
  }

  /** The shipped transforms and the user's. */
  public static Library library(Environment environment) {
    return new Library(environment.folders().settings().resolve("transforms"));
  }

  /** The file of the user's helpers for every script. */
  public static Path lib(Environment environment) {
    return environment.folders().settings().resolve("lib.js");
  }

  private void declare() {
    Topic topic = ui.commands().topic("JavaScript");
    topic.onBuffer(
        "transform.open",
        "Transform lines with JavaScript: open, then apply",
        "Alt+J",
        () -> {
          if (ui.stack().focused().slot() == Slot.LIST) {
            panel().use(new TransformScope.InList());
          } else if (panel == null) {
            panel();
          } else {
            TransformPanel open = panel;
            run(open, transform -> apply(open, transform));
          }
        });
    topic.command(
        "transform.cancel",
        "Cancel the transform",
        "Alt+C",
        () -> Optional.ofNullable(panel).ifPresent(ui.stack()::close));
  }

  /** The panel, opened if need be, with the focus. */
  TransformPanel panel() {
    if (panel == null) {
      panel =
          new TransformPanel(
              ui,
              source -> {
                panel = null;
                remember(source);
              });
    }
    TransformPanel open = panel;
    ui.stack().focus(open);
    return open;
  }

  /** The scripts that have been in the panel, the latest first. */
  List<String> earlier() {
    return earlier.entries();
  }

  void remember(String source) {
    if (!source.isBlank() && !source.equals(TransformPanel.TEMPLATE)) {
      earlier.add(source);
    }
  }

  /** Runs the panel's script into a new tab, and closes the panel. */
  void sendToTab() {
    TransformPanel open = panel();
    run(
        open,
        transform -> {
          new ResultTab(ui, reviews, transform).open(open.scope(), open.subject());
          ui.stack().close(open);
        });
  }

  /** Does a real run with the preview paused. The panel shows why, if it is refused. */
  private void run(TransformPanel open, Consumer<Transform> action) {
    Set<String> warnings = new CopyOnWriteArraySet<>();
    remember(open.source());
    open.pausePreview();
    try {
      action.accept(open.snapshot().transform().withWarnings(warnings::add));
      if (!warnings.isEmpty()) {
        String outcome = ui.notices().current().map(notice -> notice.text() + " ").orElse("");
        ui.notices().error(outcome + warnings.iterator().next() + ".");
      }
    } catch (Refusal refusal) {
      open.failed(String.valueOf(refusal.getMessage()));
      ui.stack().focus(open);
    } finally {
      open.resumePreview();
    }
  }

  private void apply(TransformPanel open, Transform transform) {
    List<String> emptied = Collections.synchronizedList(new ArrayList<>());
    FileLanguages languages = ui.workspace().fileLanguages();
    Proposal.Rewriter eachFile =
        (source, contents) -> {
          var run = new TransformRun(Subject.of(source, contents, languages), Long.MAX_VALUE);
          Rewrite rewrite = runOrRefuse(transform, run, source.name());
          if (run.isEmptiedByUndefined()) {
            emptied.add(source.name());
          }
          return rewrite;
        };
    switch (open.scope()) {
      case TransformScope.OneBuffer _ -> applyToBuffer(open, transform);
      case TransformScope.OpenBuffers _ -> reviews.inBuffers(LABEL, eachFile);
      case TransformScope.InProject project -> reviews.inProject(LABEL, project.glob(), eachFile);
      case TransformScope.InList _ -> new ResultsTransform(ui, reviews).propose(transform);
    }
    if (!emptied.isEmpty()) {
      String what = emptied.size() == 1 ? emptied.getFirst() : emptied.size() + " files";
      ui.notices().error(ScriptErrors.wouldEmpty(what));
    }
  }

  private void applyToBuffer(TransformPanel open, Transform transform) {
    View view = ui.view();
    view.document().requireWritable();
    var run = new TransformRun(open.subject(), Long.MAX_VALUE);
    Rewrite rewrite =
        ui.waiter()
            .run(
                () ->
                    "Transforming" + (run.linesDone() > 0 ? " line " + (run.linesDone() + 1) : ""),
                () -> runOrRefuse(transform, run, "buffer"));
    view.apply(run.edit(view.selection()), LABEL, EditOrigin.SCRIPT);
    ui.stack().close(open);
    if (run.isEmptiedByUndefined()) {
      String key = ui.commands().keyOf("edit.undo", "Undo");
      ui.notices()
          .error(
              "The script returned nothing, so every line was dropped. " + key + " restores them.");
    } else {
      ui.notices().info("Transformed: " + rewrite.tally() + ".");
    }
  }

  static Rewrite runOrRefuse(Transform transform, TransformRun run, String subject) {
    try {
      return run.run(transform);
    } catch (ScriptException e) {
      throw new Refusal(ScriptErrors.inTransform(e, subject) + ". Nothing changed.");
    } catch (Refusal tooLarge) {
      throw new Refusal(tooLarge.getMessage() + " Nothing changed (" + subject + ").");
    }
  }
}
