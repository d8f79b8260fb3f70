package dev.jted.ui.servers;

import dev.jted.lsp.Capabilities;
import dev.jted.lsp.LanguageServer;
import dev.jted.terminal.input.Key;
import dev.jted.ui.PaneGrid;
import dev.jted.ui.core.Ui;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.servers.ServedFile;
import dev.jted.workspace.servers.Servers;
import dev.jted.workspace.settings.Option;
import java.util.Optional;

/** Passes keys on to completion and the signature bar, wherever those may show unasked. */
final class TypingAids {
  private final Ui ui;
  private final PaneGrid grid;
  private final Servers servers;
  private final SignatureBar signatures;
  private final Completing completing;

  private TypingAids(Ui ui, PaneGrid grid, Servers servers) {
    this.ui = ui;
    this.grid = grid;
    this.servers = servers;
    this.signatures = new SignatureBar(ui, grid);
    this.completing = new Completing(ui, grid, signatures);
  }

  static void install(Ui ui, PaneGrid grid, Servers servers, Trusting trusting) {
    var aids = new TypingAids(ui, grid, servers);
    ui.commands().reroute("edit.complete", words -> aids.complete(trusting, words));
    ui.keys().subscribe(aids::after);
  }

  private void complete(Trusting trusting, Runnable fromWords) {
    // A macro can repeat a word, but not a snippet or an import.
    if (ui.recorder().isOn()) {
      fromWords.run();
    } else {
      trusting.withServerOr(completing::complete, fromWords);
    }
  }

  private void after(Key key) {
    completing.after(key);
    Buffer buffer = ui.workspace().buffer();
    Optional<ServedFile> file = servers.served(buffer);
    Optional<Capabilities> capabilities =
        file.flatMap(served -> served.project().server()).map(LanguageServer::capabilities);
    if (capabilities.isPresent() && areWelcome(buffer)) {
      signatures.after(key, file.orElseThrow(), capabilities.get());
      completing.after(key, file.orElseThrow(), capabilities.get());
    } else {
      ui.stack().close(signatures);
    }
  }

  private boolean areWelcome(Buffer buffer) {
    return ui.stack().focused().equals(grid)
        && !ui.recorder().isOn()
        && ui.workspace().settings().of(buffer.language()).get(Option.AUTO_COMPLETE);
  }
}
