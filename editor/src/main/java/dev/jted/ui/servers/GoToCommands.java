package dev.jted.ui.servers;

import dev.jted.edit.Words;
import dev.jted.failure.Failures;
import dev.jted.failure.Refusal;
import dev.jted.file.TextFiles;
import dev.jted.lsp.Capability;
import dev.jted.lsp.LibrarySources;
import dev.jted.lsp.Lookups;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import dev.jted.ui.core.Ui;
import dev.jted.ui.locations.LocationCommands;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.locations.Location;
import dev.jted.workspace.locations.LocationList;
import dev.jted.workspace.servers.ServedFile;
import dev.jted.workspace.servers.Servers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Go to definition, references and the like. One result is opened, and several are listed. */
record GoToCommands(Ui ui, Servers servers, ServerRequests requests, LocationCommands locations) {
  /** Looks up the symbol at the cursor. The title is such as "References to". */
  void find(ServedFile file, Capability kind, String title) {
    ServerRequest request = requests.begin(file);
    Text text = file.buffer().text();
    long at = request.selection().primary().from();
    String subject =
        Words.wordAround(text, at).map(word -> text.string(word.from(), word.to())).orElse("this");
    request.ask(
        file,
        copy -> Lookups.places(copy, kind, at, LibrarySources.folder(ui.environment())),
        places -> {
          if (!request.isInSamePlace()) {
            return;
          } else if (places.isEmpty()) {
            ui.notices()
                .info(
                    file.project().name()
                        + " finds no "
                        + title.toLowerCase(Locale.ROOT)
                        + " "
                        + subject
                        + ".");
          } else if (places.size() == 1) {
            visit(file, places.getFirst());
          } else {
            list(request, file, places, title + " " + subject);
          }
        });
  }

  void visit(ServedFile from, Lookups.FileRange place) {
    if (ui.workspace().find(place.path()).isEmpty() && !Files.exists(place.path())) {
      throw new Refusal(
          "Cannot go to " + ui.environment().display(place.path()) + ": there is no such file.");
    }
    servers.alsoServe(place.path(), from.project());
    Buffer buffer = ui.awaitLoaded(ui.navigation().open(place.path()));
    ui.view().jump(Selection.at(place.range().in(buffer.text()).from()));
  }

  private void list(
      ServerRequest request, ServedFile from, List<Lookups.FileRange> places, String title) {
    Map<Path, List<Lookups.FileRange>> byFile =
        places.stream()
            .limit(LocationList.MOST)
            .collect(Collectors.groupingBy(Lookups.FileRange::path));
    var open = new HashMap<Path, Text>();
    ui.workspace().loadedFiles().forEach((path, buffer) -> open.put(path, buffer.text()));
    request.compute(
        () ->
            byFile.keySet().stream()
                .collect(
                    Collectors.toMap(
                        path -> path,
                        path -> quotes(open.get(path), byFile.getOrDefault(path, List.of())))),
        found -> {
          if (request.isInSamePlace()) {
            found.keySet().forEach(path -> servers.alsoServe(path, from.project()));
            found.forEach(ui.workspace().newLocations(title, LocationList.FoundIn.BUFFERS)::add);
            locations.focus();
          }
        });
  }

  private static List<Location> quotes(@Nullable Text open, List<Lookups.FileRange> places) {
    try {
      Text text = open != null ? open : TextFiles.read(places.getFirst().path()).text();
      return places.stream()
          .map(place -> Location.quoting(text, place.range().in(text)))
          .distinct()
          .toList();
    } catch (IOException e) {
      return places.stream()
          .map(place -> Location.withMessage(place.range().start(), Failures.cause(e)))
          .toList();
    }
  }
}
