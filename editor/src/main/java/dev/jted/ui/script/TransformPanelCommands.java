package dev.jted.ui.script;

import dev.jted.failure.Refusal;
import dev.jted.scripting.Library;
import dev.jted.ui.command.Topic;
import dev.jted.ui.core.Ui;
import dev.jted.ui.dialog.Picker;
import dev.jted.ui.dialog.Prompt;
import dev.jted.ui.dialog.Question;
import dev.jted.ui.review.Reviews;
import dev.jted.ui.textarea.Field;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Collectors;

/** The commands whose keys work in the transform panel. Any of them opens it if need be. */
public final class TransformPanelCommands {
  private final Ui ui;
  private final Reviews reviews;
  private final TransformCommands transforms;

  private TransformPanelCommands(Ui ui, Reviews reviews, TransformCommands transforms) {
    this.ui = ui;
    this.reviews = reviews;
    this.transforms = transforms;
  }

  public static void install(Ui ui, Reviews reviews, TransformCommands transforms) {
    new TransformPanelCommands(ui, reviews, transforms).declare();
  }

  private void declare() {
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
    inPanel.onBuffer(
        "transform.complete",
        "Complete a name in the transform",
        "Ctrl+Space",
        () -> transforms.panel().complete());
    inPanel.onBuffer(
        "transform.table",
        "Choose the table's separator or header for the transform",
        "Alt+R",
        () -> transforms.panel().pickTableOptions());
    inPanel.onBuffer(
        "transform.to-tab",
        "Send the transform's result to a new tab",
        "Alt+Enter",
        transforms::sendToTab);
  }

  private void pickSaved() {
    pickScript(
        "Saved transforms",
        TransformCommands.library(ui.environment()).list().stream()
            .map(entry -> new Picker.Item<>(entry.source(), entry.name(), entry.description()))
            .toList());
  }

  private void pickEarlier() {
    if (transforms.earlier().isEmpty()) {
      throw new Refusal("There are no earlier transforms yet.");
    }
    pickScript(
        "Earlier transforms",
        Picker.items(transforms.earlier(), TransformPanelCommands::summary, _ -> ""));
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
    TransformPanel open = transforms.panel();
    transforms.remember(open.source());
    open.load(source);
  }

  private void askForName() {
    String source = transforms.panel().source() + "\n";
    Library library = TransformCommands.library(ui.environment());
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
    TransformPanel open = transforms.panel();
    List<Picker.Item<Runnable>> items =
        List.of(
            new Picker.Item<>(
                () -> open.use(new TransformScope.OneBuffer()),
                "This buffer",
                "or its selected lines"),
            new Picker.Item<>(
                () -> open.use(new TransformScope.OpenBuffers()),
                "All open buffers",
                "after a review"),
            new Picker.Item<>(
                () -> reviews.askForFiles(glob -> open.use(new TransformScope.InProject(glob))),
                "Project files",
                "after a review"),
            new Picker.Item<>(
                () -> {
                  var _ = ui.workspace().requireLocations();
                  open.use(new TransformScope.InList());
                },
                "The results: lines in the list of locations",
                "after a review"));
    Picker.open(ui, "Apply the transform to", items, Runnable::run);
  }
}
