package dev.jted.ui.servers;

import dev.jted.edit.State;
import dev.jted.edit.structure.Landmarks;
import dev.jted.lsp.Lookups;
import dev.jted.lsp.ServerCopy;
import dev.jted.task.Interrupts;
import dev.jted.task.Job;
import dev.jted.task.Latest;
import dev.jted.text.Position;
import dev.jted.ui.core.Ui;
import dev.jted.ui.dialog.Picker;
import dev.jted.workspace.document.View;
import dev.jted.workspace.servers.ServedFile;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/**
 * Picks a symbol. It opens at once, so that what is typed ahead is a query, and lists the file's
 * own outline until a server knows better.
 */
final class SymbolPicker {
  private static final long PAUSE_MILLIS = 80;

  private final Ui ui;
  private final GoToCommands places;
  private List<Picker.Item<Runnable>> items = List.of();
  private String status = "";
  private Runnable relist = () -> {};
  private ServerRequest request;

  SymbolPicker(Ui ui, GoToCommands places) {
    this.ui = ui;
    this.places = places;
    this.request = new ServerRequest(ui, "");
  }

  void ofFile(Optional<ServedFile> served) {
    View view = ui.view();
    State state = view.exactState();
    items =
        ui
            .waiter()
            .run("Reading the outline", () -> Landmarks.of(state, _ -> Interrupts.check()))
            .stream()
            .map(line -> landmark(view, line))
            .toList();
    open("Symbols of " + ui.buffer().shortName(), _ -> Job.NONE)
        .advising("No headings or definitions have been found.");
    served.ifPresent(file -> ask(file, Lookups::symbolsOfFile, symbol -> item(file, symbol, "")));
  }

  void ofProject(ServedFile file) {
    var typing = new Latest(ui.tasks());
    open(
            "Symbols of the project",
            query -> {
              typing.after(
                  PAUSE_MILLIS,
                  () ->
                      ask(
                          file,
                          copy -> Lookups.symbolsOfProject(copy, query),
                          symbol ->
                              item(file, symbol, "  " + symbol.place().path().getFileName())));
              return typing;
            })
        .advising("Type a part of a name.");
  }

  private Picker<Runnable> open(String title, Function<String, Job> onQuery) {
    Picker.Source<Runnable> source =
        (query, answers) -> {
          relist =
              () -> {
                Picker.Listing<Runnable> ranked = Picker.rank(query, items);
                answers.accept(
                    new Picker.Listing<>(
                        ranked.items(), status.isEmpty() ? ranked.status() : status, true));
              };
          relist.run();
          return onQuery.apply(query);
        };
    Picker<Runnable> picker = Picker.open(ui, title, source, Runnable::run);
    picker.onClose(() -> request.cancel());
    return picker;
  }

  private void ask(
      ServedFile file,
      Function<ServerCopy, CompletableFuture<List<Lookups.Symbol>>> question,
      Function<Lookups.Symbol, Picker.Item<Runnable>> toItem) {
    request.cancel();
    request = new ServerRequest(ui, "");
    status = "asking " + file.project().name() + "…";
    relist.run();
    request.atEnd(
        () -> {
          status = status.isEmpty() ? "" : "no answer from " + file.project().name();
          relist.run();
        });
    request.ask(
        file,
        question,
        symbols -> {
          status = "";
          items = symbols.isEmpty() ? items : symbols.stream().map(toItem).toList();
        });
  }

  private Picker.Item<Runnable> item(ServedFile file, Lookups.Symbol symbol, String where) {
    return new Picker.Item<>(
        () -> places.visit(file, symbol.place()),
        symbol.name(),
        (symbol.container() + "  " + symbol.kind()).strip() + where);
  }

  private Picker.Item<Runnable> landmark(View view, int line) {
    Runnable going =
        () -> {
          ui.jumps().note();
          ui.navigation().goTo(new Position(line, 0));
        };
    return new Picker.Item<>(going, view.text().line(line).strip(), String.valueOf(line + 1));
  }
}
