package dev.jted.ui.servers;

import dev.jted.failure.Refusal;
import dev.jted.ui.core.Ui;
import dev.jted.ui.dialog.Question;
import dev.jted.workspace.servers.ServedFile;
import dev.jted.workspace.servers.Servers;
import dev.jted.workspace.servers.Service;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** Asks whether a project's servers may run, and lets the user change the answer. */
final class Trusting {
  private final Ui ui;
  private final Servers servers;

  /** Projects whose question got an Escape. Keys that can do without a server do not ask again. */
  private final Set<Path> putOff = new HashSet<>();

  Trusting(Ui ui, Servers servers) {
    this.ui = ui;
    this.servers = servers;
  }

  /** Goes on with the current buffer's server, or says why there is none. */
  void withServer(Consumer<ServedFile> served) {
    Service service = service();
    if (service instanceof Service.Untrusted untrusted && !untrusted.isRefused()) {
      ask(untrusted, () -> served.accept(require(service())), () -> {});
    } else {
      served.accept(require(service));
    }
  }

  /** The same for a command that has something to do without one. */
  void withServerOr(Consumer<ServedFile> served, Runnable otherwise) {
    Service service = service();
    if (service instanceof ServedFile file) {
      served.accept(file);
    } else if (service instanceof Service.Untrusted untrusted
        && !untrusted.isRefused()
        && !putOff.contains(untrusted.root())) {
      ask(untrusted, () -> withServerOr(served, otherwise), otherwise);
    } else {
      otherwise.run();
    }
  }

  void decide(boolean isTrusted) {
    Path root =
        servers.rootOf(
            ui.buffer().path().orElseThrow(() -> new Refusal("Open a file of the project first.")));
    servers.trust(root, isTrusted);
    ui.notices()
        .info(
            "Language servers " + (isTrusted ? "may" : "will not") + " run in " + name(root) + ".");
  }

  private Service service() {
    return servers.attach(ui.buffer());
  }

  private ServedFile require(Service service) {
    return switch (service) {
      case ServedFile file -> file;
      case Service.Unserved(String reason) -> throw new Refusal(reason);
      case Service.Untrusted untrusted ->
          throw new Refusal(
              "You have not trusted "
                  + name(untrusted.root())
                  + ", so "
                  + untrusted.server()
                  + " does not run. The palette has \"Trust this project\".");
    };
  }

  /** Ctrl+Space brings this up in the middle of typing, so no letter answers it. */
  private void ask(Service.Untrusted untrusted, Runnable trusted, Runnable otherwise) {
    Path root = untrusted.root();
    Question.ask(
            ui,
            "Start "
                + untrusted.server()
                + "? Language servers may run code from the project. Do you trust "
                + name(root)
                + "?",
            new Question.Choice(
                "Ctrl+T",
                "trust it",
                () -> {
                  servers.trust(root, true);
                  trusted.run();
                }),
            new Question.Choice(
                "Ctrl+N",
                "no, and do not ask again",
                () -> {
                  servers.trust(root, false);
                  otherwise.run();
                }))
        .onEscape(
            () -> {
              putOff.add(root);
              otherwise.run();
            });
  }

  private String name(Path root) {
    return ui.environment().display(root);
  }
}
