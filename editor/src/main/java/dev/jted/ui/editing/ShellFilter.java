package dev.jted.ui.editing;

import dev.jted.edit.State;
import dev.jted.edit.cursor.Cursors;
import dev.jted.failure.Refusal;
import dev.jted.system.Environment;
import dev.jted.system.Subprocess;
import dev.jted.text.Change;
import dev.jted.text.ChangeSet;
import dev.jted.text.LineEnds;
import dev.jted.text.Range;
import dev.jted.text.Text;
import dev.jted.ui.core.Ui;
import dev.jted.ui.dialog.Prompt;
import dev.jted.workspace.document.View;
import java.io.IOException;
import java.util.List;

/** Replaces each selection, or the whole text, with what a shell command makes of it. */
final class ShellFilter {
  private final Ui ui;
  private String last = "";

  ShellFilter(Ui ui) {
    this.ui = ui;
  }

  void ask() {
    ui.settings().requireShellCommands();
    View view = ui.view();
    view.document().requireWritable();
    String what = view.selection().isEmpty() ? "the whole text" : "the selection";
    Prompt.ask(
            ui,
            "Filter " + what + " through",
            last,
            command -> {
              if (!command.isBlank()) {
                last = command;
                filter(view, command);
              }
            })
        .recalling(ui.history("Filter"))
        .selectAll();
  }

  private void filter(View view, String command) {
    State state = view.state();
    List<Range> ranges =
        (state.selection().isEmpty() ? Cursors.all(state) : state.selection()).ranges();
    List<Change> changes =
        ui.waiter()
            .run(
                "Running " + command,
                () ->
                    ranges.stream()
                        .map(
                            range -> {
                              Text output =
                                  run(
                                      command,
                                      state.text().slice(range.from(), range.to()),
                                      state.conventions().newline());
                              return new Change(range.from(), range.to(), output)
                                  .trimmed(state.text());
                            })
                        .toList());
    view.apply(ChangeSet.of(changes), "Filter through " + command);
  }

  private Text run(String command, Text input, String newline) {
    Environment environment = ui.environment();
    Subprocess.Result result;
    try {
      result =
          Subprocess.run(
              environment,
              environment.workingFolder(),
              Subprocess.shell(environment, command),
              input);
    } catch (IOException e) {
      throw Refusal.cannot("run the command", e);
    }
    if (result.status() != 0) {
      throw new Refusal("Nothing changed: the command " + result.ending());
    }
    Text output = result.output();
    // Most programs end their output with a newline that part of a line should not gain.
    if (!input.isEmpty()
        && input.byteAt(input.length() - 1) != '\n'
        && output.byteAt(output.length() - 1) == '\n') {
      output = output.slice(0, output.lineEnd(output.lineCount() - 2));
    }
    return newline.equals("\n") ? output : LineEnds.convert(output, newline);
  }
}
