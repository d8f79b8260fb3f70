package dev.jted.ui.servers;

import dev.jted.failure.Refusal;
import dev.jted.ui.core.Ui;
import dev.jted.workspace.servers.ServedFile;
import org.jspecify.annotations.Nullable;

/** Starts the requests that the user waits for. There is one at a time. */
final class ServerRequests {
  private final Ui ui;
  private @Nullable ServerRequest current;

  ServerRequests(Ui ui) {
    this.ui = ui;
    ui.keys()
        .subscribe(
            key -> {
              if (key.name().equals("Escape")) {
                cancelCurrent();
              }
            });
  }

  ServerRequest begin(String waitsFor) {
    if (ui.recorder().isOn()) {
      throw new Refusal(
          "A macro cannot record that: its answer would come too late for the next step.");
    }
    cancelCurrent();
    current = new ServerRequest(ui, waitsFor).continuingCommand();
    return current;
  }

  ServerRequest begin(ServedFile file) {
    return begin(file.project().name());
  }

  private void cancelCurrent() {
    if (current != null) {
      current.cancel();
      current = null;
    }
  }
}
