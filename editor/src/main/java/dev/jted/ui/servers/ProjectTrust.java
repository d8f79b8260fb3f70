package dev.jted.ui.servers;

import dev.jted.failure.Refusal;
import dev.jted.ui.core.Ui;
import dev.jted.ui.dialog.Question;
import dev.jted.workspace.servers.ServedFile;
import dev.jted.workspace.servers.ServerStatus;
import dev.jted.workspace.servers.Servers;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** Asks whether a project's servers may run, and lets the user change the answer. */
final class ProjectTrust {
  private final Ui ui;
  private final Servers servers;

  /** Projects whose question was dismissed. Commands that have a fallback do not ask again. */
  private final Set<Path> postponed = new HashSet<>();

  ProjectTrust(Ui ui, Servers servers) {
    this.ui = ui;
    this.servers = servers;
  }

  /** Runs an action with the current buffer's server, or refuses with why there is none. */
  void withServer(Consumer<ServedFile> served) {
    ServerStatus status = status();
    if (status instanceof ServerStatus.Untrusted untrusted && !untrusted.isRefused()) {
      ask(untrusted, () -> served.accept(require(status())), () -> {});
    } else {
      served.accept(require(status));
    }
  }

  /** Like {@link #withServer}, but runs a fallback if there is no server. */
  void withServerOr(Consumer<ServedFile> served, Runnable otherwise) {
    ServerStatus status = status();
    if (status instanceof ServedFile file) {
      served.accept(file);
    } else if (status instanceof ServerStatus.Untrusted untrusted
        && !untrusted.isRefused()
        && !postponed.contains(untrusted.root())) {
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

  private ServerStatus status() {
    return servers.attach(ui.buffer());
  }

  private ServedFile require(ServerStatus status) {
    return switch (status) {
      case ServedFile file -> file;
      case ServerStatus.Unserved(String reason) -> throw new Refusal(reason);
      case ServerStatus.Untrusted untrusted ->
          throw new Refusal(
              "You have not trusted "
                  + name(untrusted.root())
                  + ", so "
                  + untrusted.server()
                  + " does not run. The palette has \"Trust this project\".");
    };
  }

  /** Asks for trust. No letter answers, since completion can bring this up while the user types. */
  private void ask(ServerStatus.Untrusted untrusted, Runnable trusted, Runnable otherwise) {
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
              postponed.add(root);
              otherwise.run();
            });
  }

  private String name(Path root) {
    return ui.environment().display(root);
  }
}
