package dev.jted.ui.search;

import dev.jted.file.disk.FilePaths;
import dev.jted.file.disk.PathText;
import dev.jted.project.Project;
import dev.jted.system.Located;
import dev.jted.text.NameAndPlace;
import dev.jted.text.Position;
import dev.jted.ui.core.Ui;
import dev.jted.ui.dialog.Picker;
import dev.jted.workspace.Workspace;
import dev.jted.workspace.store.CursorPositions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;

/** Fuzzy search for a file of the project. Open and recent files come first. */
final class FilePicker {
  private FilePicker() {}

  static void open(Ui ui) {
    Workspace workspace = ui.workspace();
    Path root = workspace.projectRoot();
    Optional<Path> current = workspace.buffer().path();
    List<Path> open =
        workspace.buffers().reversed().stream().flatMap(buffer -> buffer.path().stream()).toList();
    CursorPositions places = workspace.storage().places();
    var items = new FutureTask<>(() -> items(root, open, current, places.recent()));
    workspace.tasks().workers().execute(items);
    Picker.Source<Located> source =
        (query, answers) ->
            workspace
                .tasks()
                .background(() -> rank(query, items.get()), answers, ui.notices()::report);
    var preview = new FilePreview(ui);
    Picker.open(ui, "Open file", source, ui.navigation()::open)
        .ofPaths()
        .recalling(ui.history("Open file"))
        .previewing(
            (canvas, file) ->
                preview.draw(
                    canvas,
                    file.path(),
                    file.place().map(Position::line).orElse(0),
                    _ -> List.of()))
        .onClose(
            () -> {
              items.cancel(true);
              preview.close();
            });
  }

  /** Ranks the files. A trailing {@code :LINE} is not matched, but is applied to each result. */
  private static Picker.Listing<Located> rank(String query, List<Picker.Item<Path>> items) {
    NameAndPlace typed =
        NameAndPlace.parse(
            query.strip(),
            name ->
                !name.contains(":")
                    || items.stream().anyMatch(item -> item.label().contains(name)));
    Picker.Listing<Path> best = Picker.rankFiles(query.contains(":") ? typed.name() : query, items);
    return new Picker.Listing<>(
        best.items().stream()
            .map(item -> item.holding(new Located(item.value(), typed.place())))
            .toList(),
        best.status(),
        best.done());
  }

  /** The files: open, recent, then the rest. The current file is the last of the open ones. */
  private static List<Picker.Item<Path>> items(
      Path root, List<Path> open, Optional<Path> current, List<String> recent) {
    Path realRoot = FilePaths.identity(root);
    var notes = new LinkedHashMap<Path, String>();
    open.stream()
        .filter(path -> !current.equals(Optional.of(path)))
        .forEach(path -> notes.put(path, "open"));
    current.ifPresent(path -> notes.put(path, "open"));
    recent.stream()
        .flatMap(name -> PathText.absolute(name).stream())
        .filter(path -> path.startsWith(realRoot) && Files.isRegularFile(path))
        .forEach(path -> notes.putIfAbsent(root.resolve(realRoot.relativize(path)), "recent"));
    Project.files(root).forEach(path -> notes.putIfAbsent(path, ""));
    var items = new ArrayList<Picker.Item<Path>>(notes.size());
    notes.forEach(
        (path, note) ->
            items.add(
                new Picker.Item<>(
                    path,
                    (path.startsWith(root) ? root.relativize(path) : path).toString(),
                    note)));
    return items;
  }
}
