package dev.jted.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.text.Selection;
import dev.jted.ui.command.Command;
import dev.jted.ui.core.Slot;
import dev.jted.ui.core.Ui;
import dev.jted.workspace.buffer.Buffer;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PanelKeysTest extends ServedRig {
  private static final String TEXT = "alphabet\nalp";

  @ParameterizedTest
  @ValueSource(strings = {"Alt+J", "Alt+K", "Ctrl+R", "Alt+F", "Ctrl+B", "Ctrl+G", "Ctrl+E", "F1"})
  void noKeyThatWorksEverywhereEditsTheDocumentFromAPanel(String panel) throws IOException {
    configure("server = none", "formatter = sed 's/$/ /'", "system-clipboard = false");
    Buffer buffer = rig.workspace.open(write("a.txt", TEXT));
    rig.press("Ctrl+End", "Alt+M", "x", "Alt+M", "Ctrl+Z");
    Ui ui = rig.editor.ui();
    for (String ending : List.of("editor.quit", "editor.abort", "file.close")) {
      ui.commands().topic("Files").command(ending, "Stay", "", () -> {});
    }
    for (Command command : ui.commands().all()) {
      if (command.context().equals(Command.EVERYWHERE) && !command.defaultKeys().isEmpty()) {
        ui.stack().closeOverlays();
        ui.stack().closeDock();
        ui.stack().close(Slot.LEFT);
        rig.workspace.show(buffer);
        rig.workspace.view().select(Selection.at(TEXT.length()));
        rig.press(panel).send(command.defaultKeys().getFirst());
        assertThat(buffer.text()).as(command.name()).hasToString(TEXT);
      }
    }
  }

  @Test
  void aKeyForTheDocumentSaysWhereItWorks() throws IOException {
    rig.workspace.open(write("a.txt", TEXT));
    assertThat(rig.press("Ctrl+End", "Alt+K", "Ctrl+Space").notice()).contains("works in a pane");
    configure("server = none");
    assertThat(rig.press("Escape", "Ctrl+Space").text()).isEqualTo("alphabet\nalphabet");
  }
}
