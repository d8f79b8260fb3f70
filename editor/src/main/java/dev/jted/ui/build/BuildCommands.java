package dev.jted.ui.build;

import dev.jted.ui.command.Topic;
import dev.jted.ui.core.Ui;
import dev.jted.ui.files.Saving;
import dev.jted.ui.locations.LocationCommands;
import org.jspecify.annotations.Nullable;

/** The commands that run a build and go to the places in its output. */
public final class BuildCommands implements AutoCloseable {
  private final Ui ui;
  private final Saving saving;
  private final LocationCommands locations;
  private @Nullable Builds builds;

  private BuildCommands(Ui ui, Saving saving, LocationCommands locations) {
    this.ui = ui;
    this.saving = saving;
    this.locations = locations;
  }

  public static BuildCommands install(Ui ui, Saving saving, LocationCommands locations) {
    var commands = new BuildCommands(ui, saving, locations);
    commands.declare();
    return commands;
  }

  /** Stops a command that is still running. */
  @Override
  public void close() {
    if (builds != null) {
      builds.close();
    }
  }

  private void declare() {
    Topic topic = ui.commands().topic("Building");
    topic.command("build.run", "Run a build or another shell command", "F9", () -> builds().ask());
    topic.command("build.stop", "Stop the running command", "Shift+F9", () -> builds().stop());
    topic.command(
        "build.output", "Output of the last command", "Ctrl+F9", () -> builds().togglePanel());
    topic.command(
        "jump.named",
        "Go to the file and place named at the cursor",
        "Alt+G",
        () -> LocationAtCursor.open(ui));
    ui.commands()
        .topic("In the output panel", OutputPanel.CONTEXT)
        .command(
            "build.open-output",
            "Open the output as a buffer",
            "Enter",
            () -> builds().openOutput());
  }

  private Builds builds() {
    if (builds == null) {
      builds = new Builds(ui, saving, locations);
    }
    return builds;
  }
}
