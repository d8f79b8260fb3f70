package dev.jted.ui.script;

import dev.jted.failure.Refusal;
import dev.jted.scripting.Library;
import dev.jted.scripting.ScriptException;
import dev.jted.scripting.Transform;
import dev.jted.system.Environment;
import dev.jted.ui.command.Topic;
import dev.jted.ui.core.Slot;
import dev.jted.ui.core.Ui;
import dev.jted.ui.dialog.Picker;
import dev.jted.ui.dialog.Prompt;
import dev.jted.ui.dialog.Question;
import dev.jted.ui.review.Reviews;
import dev.jted.ui.script.TransformPanel.Scope;
import dev.jted.ui.textarea.Field;
import dev.jted.workspace.document.EditOrigin;
import dev.jted.workspace.document.View;
import dev.jted.workspace.rewrite.Proposal;
import dev.jted.workspace.rewrite.Rewrite;
import dev.jted.workspace.rewrite.TransformRun;
import dev.jted.workspace.rewrite.TransformRun.Subject;
import dev.jted.workspace.settings.FileLanguages;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The commands that open and apply the transform panel, and save and recall its scripts. */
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

  public static void install(Ui ui, Reviews reviews) {
    new TransformCommands(ui, reviews).declare();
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
            panel().use(new Scope.InList());
          } else if (panel == null) {
            panel();
          } else {
            apply(panel);
          }
        });
    topic.command(
        "transform.cancel",
        "Cancel the transform",
        "Alt+C",
        () -> Optional.ofNullable(panel).ifPresent(ui.stack()::close));

    Topic inPanel = ui.commands().topic("In the transform panel", TransformPanel.CONTEXT);
    inPanel.onBuffer("transform.pick", "Pick a saved transform", "Ctrl+O", this::pickSaved);
    inPanel.onBuffer(
        "transform.recall", "Recall an earlier transform", "Ctrl+R", this::pickEarlier);
    inPanel.onBuffer("transform.save", "Save the transform by name", "Ctrl+S", this::askForName);
    inPanel.onBuffer(
        "transform.scope",
        "Choose the transform's scope: buffer, open buffers, project or list",
        "Ctrl+P",
        this::pickScope);
  }

  /** The panel, opened if need be, with the focus. */
  private TransformPanel panel() {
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

  private void remember(String source) {
    if (!source.isBlank() && !source.equals(TransformPanel.TEMPLATE)) {
      earlier.add(source);
    }
  }

  private void apply(TransformPanel open) {
    Transform transform = open.transform();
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
    remember(open.source());
    open.pausePreview();
    try {
      switch (open.scope()) {
        case Scope.OneBuffer _ -> applyToBuffer(open, transform);
        case Scope.OpenBuffers _ -> reviews.inBuffers(LABEL, eachFile);
        case Scope.InProject project -> reviews.inProject(LABEL, project.glob(), eachFile);
        case Scope.InList _ -> new ResultsTransform(ui, reviews).propose(transform);
      }
      if (!emptied.isEmpty()) {
        String what = emptied.size() == 1 ? emptied.getFirst() : emptied.size() + " files";
        ui.notices().error(ScriptErrors.wouldEmpty(what));
      }
    } catch (Refusal refusal) {
      open.failed(String.valueOf(refusal.getMessage()));
      ui.stack().focus(open);
    } finally {
      open.resumePreview();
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

  private void pickSaved() {
    pickScript(
        "Saved transforms",
        library(ui.environment()).list().stream()
            .map(entry -> new Picker.Item<>(entry.source(), entry.name(), entry.description()))
            .toList());
  }

  private void pickEarlier() {
    if (earlier.entries().isEmpty()) {
      throw new Refusal("There are no earlier transforms yet.");
    }
    pickScript(
        "Earlier transforms", Picker.items(earlier.entries(), TransformCommands::summary, _ -> ""));
  }

  /** A script on one line, without the template around it. */
  private static String summary(String source) {
    String head = TransformPanel.TEMPLATE.lines().findFirst().orElseThrow();
    String body =
        source.startsWith(head) && source.endsWith("}")
            ? source.substring(head.length(), source.length() - 1)
            : source;
    return body.lines().map(String::strip).collect(Collectors.joining(" ")).strip();
  }

  private void pickScript(String title, List<Picker.Item<String>> items) {
    var fields = new HashMap<String, Field>();
    Picker.open(ui, title, items, this::load)
        .previewing(
            (canvas, source) ->
                fields.computeIfAbsent(source, _ -> Field.script(ui, source)).draw(canvas, false));
  }

  /** Loads a script into the panel, and adds the one that it replaces to the history. */
  private void load(String source) {
    TransformPanel open = panel();
    remember(open.source());
    open.load(source);
  }

  private void askForName() {
    String source = panel().source() + "\n";
    Library library = library(ui.environment());
    Prompt.ask(
        ui,
        "Save the transform as",
        "",
        name -> {
          if (library.find(name).filter(entry -> !entry.shipped()).isPresent()) {
            Question.ask(
                ui,
                "You have a transform called " + name + ". Replace it?",
                new Question.Choice("y", "replace", () -> save(library, name, source)),
                new Question.Choice("n", "another name", this::askForName));
          } else {
            save(library, name, source);
          }
        });
  }

  private void save(Library library, String name, String source) {
    try {
      ui.notices().info("Saved " + ui.environment().display(library.save(name, source)));
    } catch (IOException | IllegalArgumentException e) {
      throw Refusal.cannot("save the transform", e);
    }
  }

  private void pickScope() {
    TransformPanel open = panel();
    List<Picker.Item<Runnable>> items =
        List.of(
            new Picker.Item<>(
                () -> open.use(new Scope.OneBuffer()), "This buffer", "or its selected lines"),
            new Picker.Item<>(
                () -> open.use(new Scope.OpenBuffers()), "All open buffers", "after a review"),
            new Picker.Item<>(
                () -> reviews.askForFiles(glob -> open.use(new Scope.InProject(glob))),
                "Project files",
                "after a review"),
            new Picker.Item<>(
                () -> {
                  var _ = ui.workspace().requireLocations();
                  open.use(new Scope.InList());
                },
                "The results: lines in the list of locations",
                "after a review"));
    Picker.open(ui, "Apply the transform to", items, Runnable::run);
  }
}
