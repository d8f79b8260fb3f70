package dev.jted.ui.servers;

import dev.jted.failure.Refusal;
import dev.jted.ui.core.Ui;
import dev.jted.workspace.servers.ServedFile;
import org.jspecify.annotations.Nullable;

/** The one errand that the user is waiting for. */
final class Errands {
  private final Ui ui;
  private @Nullable Errand current;

  Errands(Ui ui) {
    this.ui = ui;
    ui.events()
        .afterKey(
            key -> {
              if (key.name().equals("Escape")) {
                callOff();
              }
            });
  }

  Errand begin(String waitsFor) {
    if (ui.recorder().isOn()) {
      throw new Refusal(
          "A macro cannot record that: its answer would come too late for the next step.");
    }
    callOff();
    current = new Errand(ui, waitsFor);
    return current;
  }

  Errand begin(ServedFile file) {
    return begin(file.project().name());
  }

  private void callOff() {
    if (current != null) {
      current.cancel();
      current = null;
    }
  }
}
