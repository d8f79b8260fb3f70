package dev.jted.ui.macro;

import dev.jted.failure.Refusal;
import dev.jted.file.encoding.Format;
import dev.jted.highlight.Languages;
import dev.jted.scripting.Scripts;
import dev.jted.text.Text;
import dev.jted.ui.command.Topic;
import dev.jted.ui.core.Recorder;
import dev.jted.ui.core.ScriptCall;
import dev.jted.ui.core.Ui;
import dev.jted.ui.dialog.Picker;
import dev.jted.ui.dialog.Prompt;
import dev.jted.ui.dialog.Question;
import dev.jted.ui.draw.Labels;
import dev.jted.ui.script.Scripting;
import dev.jted.workspace.buffer.Buffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The commands that record, replay, edit and save macros. */
public final class MacroCommands {
  static final String OWN_BUFFER = "This is the macro itself. Go to the text to replay it on.";

  private static final String NAME = "macro";

  private final Ui ui;
  private final MacroPlayer player;
  private final SavedMacros saved;
  private @Nullable MacroRecorder recording;
  private boolean beganOnLines;
  private Text recorded = Text.EMPTY;

  /** The buffer that holds the macro's source, once it has been opened. */
  private @Nullable Buffer opened;

  private MacroCommands(Ui ui, Scripting scripting) {
    this.ui = ui;
    this.player = new MacroPlayer(ui, scripting);
    this.saved = new SavedMacros(ui, player);
  }

  public static void install(Ui ui, Scripting scripting) {
    var macros = new MacroCommands(ui, scripting);
    Topic topic = ui.commands().topic("Macros");
    topic.command("macro.record", "Record a macro: start, then stop", "Alt+M", macros::toggle);
    topic.onDocument(
        "macro.replay", "Replay the macro, or do so on each selected line", "F6", macros::replay);
    topic.onDocument(
        "macro.repeat", "Replay the macro many times, or to the end", "Shift+F6", macros::repeat);
    topic.command("macro.open", "Open the macro as JavaScript", "Alt+Shift+M", macros::open);
    topic.command("macro.save", "Save the macro as a command", "", macros::askForName);
    topic.command("macro.open-saved", "Open one of your own macros", "", macros::pickSaved);
    macros.saved.declareAll();
  }

  private void toggle() {
    if (recording != null) {
      ui.notices().info(finish(recording));
      return;
    }
    if (ui.replay().isOn()) {
      throw new Refusal("A macro cannot start a recording.");
    }
    if (!ui.stack().focused().reportsSteps()) {
      ui.stack().focusCentre();
    }
    beganOnLines = ui.view().selectsLineEnd();
    recording = new MacroRecorder(ui, this::loseTrack);
    ui.use(recording);
    ui.notices().info("Recording a macro. " + keyOf("macro.record") + " stops.");
    ui.tasks().workers().execute(Scripts::warmUp);
  }

  private void loseTrack() {
    if (recording != null) {
      ui.notices()
          .error(
              "A macro cannot repeat the last change to the text or the cursor, so it ends before that. "
                  + finish(recording));
    }
  }

  /** Ends the recording, and returns the message for the user. */
  private String finish(MacroRecorder finished) {
    List<ScriptCall> calls = finished.calls();
    recording = null;
    ui.use(Recorder.OFF);
    if (calls.isEmpty()) {
      return "Nothing was recorded." + (recorded.isEmpty() ? "" : " The earlier macro stays.");
    }
    recorded = Text.of(MacroSource.of(calls, beganOnLines));
    if (opened != null && !opened.isClosed() && opened.path().isEmpty() && !opened.isModified()) {
      ui.workspace().closeEverywhere(opened);
    }
    opened = null;
    return "Recorded %s. %s replays, %s opens the script."
        .formatted(
            Labels.count(recorded.lastLine() + (beganOnLines ? 0 : 1), "step"),
            keyOf("macro.replay"),
            keyOf("macro.open"));
  }

  private void replay() {
    player.run(NAME, toReplay());
  }

  private void repeat() {
    String source = toReplay();
    Prompt.ask(
        ui,
        "Replay how many times (empty for to the end)",
        "",
        typed -> {
          ReplayLoop loop =
              typed.isBlank() ? new ToEndLoop(ui.workspace()) : ReplayLoop.times(parseCount(typed));
          // A replay that stops is no reason to ask again.
          try {
            player.run(NAME, source, loop);
          } catch (Refusal refusal) {
            ui.notices().report(refusal);
          }
        });
  }

  private static int parseCount(String typed) {
    if (!typed.strip().matches("0*[1-9][0-9]{0,8}")) {
      throw new Refusal("Type a number from 1, or nothing to go on to the end of the buffer.");
    }
    return Integer.parseInt(typed.strip());
  }

  private String toReplay() {
    Text source = current();
    if (ui.buffer().equals(opened)) {
      throw new Refusal(OWN_BUFFER);
    }
    return source.toString();
  }

  /** The macro's source, with any unsaved edits in its buffer while that is open. */
  private Text current() {
    if (recording != null) {
      throw new Refusal("Stop recording first, with " + keyOf("macro.record") + ".");
    } else if (opened != null) {
      return opened.isClosed() ? opened.saved().text() : opened.text();
    } else if (recorded.isEmpty()) {
      throw new Refusal("There is no macro yet. " + keyOf("macro.record") + " records one.");
    }
    return recorded;
  }

  private void open() {
    Text source = current();
    ui.jumps().note();
    if (opened != null && !opened.isClosed()) {
      ui.workspace().show(opened);
    } else if (opened != null && opened.path().isPresent()) {
      opened = ui.workspace().open(opened.path().get());
    } else {
      opened = ui.workspace().create(source, Format.DEFAULT);
      opened.setTitle("Macro");
      opened.use(Languages.named("javascript").orElseThrow());
    }
    ui.stack().focusCentre();
    showEditingHint();
  }

  private void showEditingHint() {
    ui.notices().info("In another tab, " + keyOf("macro.replay") + " replays this as it stands.");
  }

  private void pickSaved() {
    List<String> names = saved.names();
    if (names.isEmpty()) {
      throw new Refusal("There are no saved macros yet.");
    }
    saved.declareAll();
    Picker.open(
        ui,
        "Saved macros",
        Picker.items(names, name -> name, name -> ui.commands().keyOf(SavedMacros.commandOf(name))),
        name -> {
          opened = ui.navigation().open(saved.file(name));
          showEditingHint();
        });
  }

  private void askForName() {
    Text source = current();
    Prompt.ask(
        ui,
        "Save the macro as",
        "",
        typed -> {
          String name = SavedMacros.nameOf(typed);
          if (saved.names().contains(name)) {
            Question.ask(
                ui,
                "You have a macro called " + name + ". Replace it?",
                new Question.Choice("y", "replace", () -> save(name, source)),
                new Question.Choice("n", "another name", this::askForName));
          } else {
            save(name, source);
          }
        });
  }

  private void save(String name, Text source) {
    saved.save(name, source);
    recorded = source;
    if (opened != null && opened.path().isEmpty()) {
      ui.workspace().closeEverywhere(opened);
      opened = null;
    }
    ui.notices()
        .info(
            "Saved as \"Macro: %s\" in the palette. For a key, put key.F5 = %s in the settings."
                .formatted(name, SavedMacros.commandOf(name)));
  }

  private String keyOf(String command) {
    return ui.commands().keyOf(command, command);
  }
}
