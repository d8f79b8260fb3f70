package dev.jted.ui.servers;

import dev.jted.lsp.Capabilities;
import dev.jted.lsp.LanguageServer;
import dev.jted.terminal.input.Key;
import dev.jted.ui.core.Ui;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.servers.ServedFile;
import dev.jted.workspace.servers.Servers;
import dev.jted.workspace.settings.Option;
import java.util.Optional;

/** Triggers automatic completion and signature help as the user types. */
record TypingTriggers(
    Ui ui, Servers servers, SignatureBar signatures, ServerCompletion completion) {
  static void install(Ui ui, Servers servers, ProjectTrust trust) {
    var signatures = new SignatureBar(ui);
    var aids = new TypingTriggers(ui, servers, signatures, new ServerCompletion(ui, signatures));
    ui.commands().reroute("edit.complete", words -> aids.complete(trust, words));
    ui.keys().subscribe(aids::after);
  }

  private void complete(ProjectTrust trust, Runnable fromWords) {
    // A macro can repeat a word, but not a snippet or an import.
    if (ui.recorder().isOn()) {
      fromWords.run();
    } else {
      trust.withServerOr(completion::complete, fromWords);
    }
  }

  private void after(Key key) {
    completion.after(key);
    Buffer buffer = ui.buffer();
    Optional<ServedFile> file = servers.served(buffer);
    Optional<Capabilities> capabilities =
        file.flatMap(served -> served.project().server()).map(LanguageServer::capabilities);
    if (capabilities.isPresent() && allowsPopups(buffer)) {
      signatures.after(key, file.orElseThrow(), capabilities.get());
      completion.after(key, file.orElseThrow(), capabilities.get());
    } else {
      ui.stack().close(signatures);
    }
  }

  private boolean allowsPopups(Buffer buffer) {
    return ui.stack().isCentreFocused()
        && !ui.recorder().isOn()
        && ui.settings().of(buffer.language()).get(Option.AUTO_COMPLETE);
  }
}
