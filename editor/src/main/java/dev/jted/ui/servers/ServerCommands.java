package dev.jted.ui.servers;

import dev.jted.file.encoding.Format;
import dev.jted.lsp.Capability;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import dev.jted.ui.PaneGrid;
import dev.jted.ui.command.Topic;
import dev.jted.ui.core.Ui;
import dev.jted.ui.files.Saving;
import dev.jted.ui.locations.LocationCommands;
import dev.jted.ui.review.Reviews;
import dev.jted.workspace.servers.ServedFile;
import dev.jted.workspace.servers.ServerStatus;
import dev.jted.workspace.servers.Servers;
import java.util.Optional;
import java.util.function.Consumer;

/** The commands that use a language server. Install them after the first frame. */
public record ServerCommands(
    Ui ui, Topic topic, Servers servers, ProjectTrust trust, ServerRequests requests) {
  /** Declares the commands, and returns the servers, which the caller must close. */
  public static Servers install(
      Ui ui, PaneGrid grid, LocationCommands locations, Reviews reviews, Saving saving) {
    var servers = new Servers(ui.workspace(), untrusted -> announce(ui, untrusted));
    var trust = new ProjectTrust(ui, servers);
    Topic topic = ui.commands().topic("Language servers");
    var commands = new ServerCommands(ui, topic, servers, trust, new ServerRequests(ui));
    commands.declareProblems(grid, locations);
    commands.declareLookups(locations);
    commands.declareEdits(reviews, saving);
    commands.declareUpkeep();
    TypingTriggers.install(ui, servers, trust);

    ui.showActivity(
        () -> servers.served(ui.buffer()).map(file -> file.project().activity()).orElse(""));
    return servers;
  }

  private void declareProblems(PaneGrid grid, LocationCommands locations) {
    var problems = new ProblemCommands(ui, servers, locations);
    grid.decorate(problems);
    served("problem.next", "Next problem", "F8", file -> problems.step(file, 1));
    served("problem.previous", "Previous problem", "Shift+F8", file -> problems.step(file, -1));
    topic.onBuffer(
        "problem.list",
        "List all problems",
        "",
        () -> trust.withServerOr(_ -> problems.list(), problems::list));
  }

  private void declareLookups(LocationCommands locations) {
    var places = new GoToCommands(ui, servers, requests, locations);
    served(
        "code.definition",
        "Go to the definition",
        "F12",
        file -> places.find(file, Capability.DEFINITION, "Definitions of"));
    served(
        "code.references",
        "Find the references",
        "Shift+F12",
        file -> places.find(file, Capability.REFERENCES, "References to"));
    served(
        "code.type-definition",
        "Go to the type's definition",
        "",
        file -> places.find(file, Capability.TYPE_DEFINITION, "Types of"));
    served(
        "code.implementation",
        "Go to the implementation",
        "",
        file -> places.find(file, Capability.IMPLEMENTATION, "Implementations of"));
    served(
        "code.hover",
        "Describe what is at the cursor (hover)",
        "Alt+H",
        file -> HoverBox.show(ui, requests.begin(file), file));
    Consumer<Optional<ServedFile>> symbols = file -> new SymbolPicker(ui, places).ofFile(file);
    topic.onBuffer(
        "code.symbols",
        "Go to a symbol or heading in the file",
        "Alt+Y",
        () ->
            trust.withServerOr(
                file -> symbols.accept(Optional.of(file)), () -> symbols.accept(Optional.empty())));
    served(
        "code.project-symbols",
        "Go to a symbol in the project",
        "",
        file -> new SymbolPicker(ui, places).ofProject(file));
  }

  private void declareEdits(Reviews reviews, Saving saving) {
    var refactoring = new Refactoring(ui, requests, reviews);
    topic.onDocument(
        "code.rename", "Rename the symbol", "F2", () -> trust.withServer(refactoring::rename));
    topic.onDocument(
        "code.actions",
        "Code actions: fixes and refactorings",
        "Alt+Enter",
        () -> trust.withServer(refactoring::offerActions));
    var formatting = new Formatting(ui, servers, trust, requests, saving);
    topic.onDocument(
        "code.format", "Format the buffer or the selection", "Alt+Shift+F", formatting::format);
    saving.beforeSave(formatting::beforeSave);
  }

  private void declareUpkeep() {
    served(
        "server.log",
        "Show the language server's log",
        "",
        file -> {
          ui.workspace().create(Text.of(file.project().log()), Format.DEFAULT);
          ui.view().jump(Selection.at(ui.view().text().length()));
        });
    served("server.restart", "Restart the language server", "", file -> file.project().restart());
    topic.command(
        "server.trust", "Trust this project to run language servers", "", () -> trust.decide(true));
    topic.command(
        "server.distrust",
        "Revoke the trust in this project, and stop its language servers",
        "",
        () -> trust.decide(false));
  }

  private void served(String name, String title, String keys, Consumer<ServedFile> action) {
    topic.onBuffer(name, title, keys, () -> trust.withServer(action));
  }

  private static void announce(Ui ui, ServerStatus.Untrusted untrusted) {
    if (ui.notices().current().isEmpty() && ui.stack().isCentreFocused()) {
      String key = ui.commands().keyOf("problem.next", "\"Next problem\"");
      ui.notices().info(untrusted.server() + " can check this code. " + key + " asks to start it.");
      ui.tasks().wake();
    }
  }
}
