package dev.jted.ui.build;

import dev.jted.failure.Refusal;
import dev.jted.file.encoding.Format;
import dev.jted.search.mentions.Mention;
import dev.jted.system.BackgroundCommand;
import dev.jted.text.Text;
import dev.jted.ui.core.InputHistory;
import dev.jted.ui.core.Ui;
import dev.jted.ui.dialog.Prompt;
import dev.jted.ui.dialog.Question;
import dev.jted.ui.draw.Labels;
import dev.jted.ui.files.Saving;
import dev.jted.ui.locations.LocationCommands;
import dev.jted.ui.theme.Face;
import dev.jted.workspace.Searches;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.locations.Location;
import dev.jted.workspace.locations.LocationList;
import dev.jted.workspace.store.ProjectCommands;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Prompts for a build command and runs it, one at a time, with its output and its locations. */
final class Builds {
  private final Ui ui;
  private final Saving saving;
  private final LocationCommands locations;
  private final ProjectCommands stored;
  private @Nullable BuildRun run;
  private @Nullable OutputPanel panel;

  /** Created at a run's first location, so a command that prints none keeps the user's list. */
  private @Nullable LocationList list;

  Builds(Ui ui, Saving saving, LocationCommands locations) {
    this.ui = ui;
    this.saving = saving;
    this.locations = locations;
    this.stored = new ProjectCommands(ui.environment().folders().state().resolve("commands"));
  }

  void ask() {
    ui.settings().requireShellCommands();
    Path root = ui.workspace().projectRoot();
    InputHistory earlier = ui.history("Run in " + root);
    if (earlier.all().isEmpty()) {
      stored.of(root).reversed().forEach(earlier::add);
    }
    Prompt.ask(
            ui,
            "Run in " + Objects.requireNonNullElse(root.getFileName(), root),
            earlier.latest(),
            typed -> {
              if (typed.isBlank()) {
                throw new Refusal("Type a shell command, or press Escape.");
              }
              ui.workspace()
                  .storage()
                  .later("keep the command", () -> stored.remember(root, typed));
              offerToSave(() -> start(root, typed));
            })
        .recalling(earlier)
        .selectAll();
  }

  void stop() {
    if (run == null || !run.isRunning()) {
      throw new Refusal("No command is running.");
    }
    run.stop();
  }

  void togglePanel() {
    if (panel == null) {
      throw nothingRun();
    }
    ui.stack().toggle(panel);
  }

  void openOutput() {
    if (run == null) {
      throw nothingRun();
    }
    String output =
        run.log.before(Long.MAX_VALUE, OutputLog.MOST_LINES + 1).stream()
            .map(line -> line.text() + "\n")
            .collect(Collectors.joining());
    ui.workspace().create(Text.of(output), Format.DEFAULT);
    ui.stack().closeDock();
    ui.stack().focusCentre();
  }

  void close() {
    if (run != null) {
      run.stop();
    }
  }

  private void offerToSave(Runnable then) {
    List<Buffer> unsaved = Searches.unsaved(ui.workspace());
    if (unsaved.isEmpty()) {
      then.run();
      return;
    }
    String what = unsaved.size() == 1 ? unsaved.getFirst().name() : unsaved.size() + " files";
    Question.ask(
        ui,
        "Save " + what + " first?",
        new Question.Choice("y", "save and run", () -> saving.saveEach(unsaved.iterator(), then)),
        new Question.Choice("n", "run without saving", then));
  }

  private void start(Path root, String typed) {
    close();
    BackgroundCommand command;
    try {
      command = BackgroundCommand.start(ui.environment(), root, typed);
    } catch (IOException e) {
      throw Refusal.cannot("run the command", e);
    }
    dropLastPlaces(typed);
    var started = new BuildRun(ui.tasks(), typed, command, this::addPlace);
    started.follow(root, new AnsiStyles(ui.theme().of(Face.PANEL)), () -> report(started));
    run = started;
    panel = new OutputPanel(ui, started);
    ui.stack().add(panel);
  }

  private void dropLastPlaces(String typed) {
    if (list != null && ui.workspace().locations().equals(Optional.of(list))) {
      ui.workspace().newLocations(typed, LocationList.FoundIn.SAVED_FILES);
      locations.hide();
    }
    list = null;
  }

  private void addPlace(BuildRun source, Mention mention) {
    if (!source.equals(run)) {
      return;
    }
    if (list == null) {
      list = ui.workspace().newLocations(source.typed, LocationList.FoundIn.SAVED_FILES);
      locations.show();
    }
    list.add(mention.file(), List.of(Location.withMessage(mention.place(), mention.message())));
  }

  private void report(BuildRun ended) {
    if (!ended.equals(run)) {
      return;
    }
    String key = ui.commands().keyOf("locations.next");
    String places =
        list == null || key.isEmpty()
            ? ""
            : " " + key + " visits " + Labels.count(list.size(), "place") + ".";
    String text = Labels.head(ended.typed, 30) + ": " + ended.state() + "." + places;
    if (ended.hasFailed()) {
      ui.notices().error(text);
    } else {
      ui.notices().info(text);
    }
  }

  private static Refusal nothingRun() {
    return new Refusal("There is no output: no command has been run yet.");
  }
}
