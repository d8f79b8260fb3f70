package dev.jted.ui.script;

import dev.jted.failure.Refusal;
import dev.jted.file.TextFiles;
import dev.jted.file.disk.FilePaths;
import dev.jted.scripting.Locations;
import dev.jted.system.Environment;
import dev.jted.text.Position;
import dev.jted.text.Text;
import dev.jted.ui.core.Ui;
import dev.jted.ui.locations.LocationCommands;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.document.Problem;
import dev.jted.workspace.locations.ListedFile;
import dev.jted.workspace.locations.ListedLocation;
import dev.jted.workspace.locations.Location;
import dev.jted.workspace.locations.LocationList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The script API for the list of locations and the buffers' problems. */
record ScriptLocations(Ui ui, LocationCommands commands, IntFunction<Buffer> buffers)
    implements Locations {
  @Override
  public List<Place> list() {
    var places = new ArrayList<Place>();
    Path root = ui.workspace().projectRoot();
    for (ListedFile file : ui.workspace().locations().map(this::filled).orElse(List.of())) {
      String path = file.path().map(own -> nameOf(own, root)).orElse(null);
      int buffer = file.buffer().map(Buffer::id).orElse(NO_BUFFER);
      for (ListedLocation listed : file.locations()) {
        if ((path != null || buffer != NO_BUFFER) && !listed.isGone()) {
          places.add(placeOf(path, buffer, listed.now()));
        }
      }
    }
    return places;
  }

  /** Replaces the list. All files are read first, so that an error leaves the old list in place. */
  @Override
  public void fill(List<Place> places) {
    var environment = new Environment(ui.workspace().projectRoot(), ui.environment().variables());
    var byBuffer = new LinkedHashMap<Buffer, List<Location>>();
    var byFile = new LinkedHashMap<Path, List<Place>>();
    var holders = new LinkedHashMap<String, Optional<Buffer>>();
    for (Place place : places) {
      String path = place.path();
      Optional<Buffer> holder =
          path == null
              ? Optional.of(buffers.apply(place.buffer()))
              : holders.computeIfAbsent(
                  path, _ -> ui.workspace().find(environment.resolve(path)).map(ui::awaitLoaded));
      if (holder.isPresent()) {
        byBuffer
            .computeIfAbsent(holder.get(), _ -> new ArrayList<>())
            .add(locate(place, holder.get().text()));
      } else if (path != null) {
        byFile.computeIfAbsent(environment.resolve(path), _ -> new ArrayList<>()).add(place);
      }
    }
    Map<Path, List<Location>> inFiles = ui.waiter().run("Reading files", () -> read(byFile));
    LocationList list = ui.workspace().newLocations("From a script", LocationList.FoundIn.BUFFERS);
    byBuffer.forEach(list::add);
    inFiles.forEach(list::add);
    commands.show();
  }

  @Override
  public List<Complaint> problems(int id) {
    Buffer buffer = buffers.apply(id);
    Text text = buffer.text();
    Path root = ui.workspace().projectRoot();
    String path = buffer.path().map(own -> nameOf(own, root)).orElse(null);
    var complaints = new ArrayList<Complaint>();
    for (Problem problem : buffer.document().problems().all()) {
      long from = problem.range().from();
      long to = problem.range().to();
      var location =
          new Location(Position.of(text, from), Position.of(text, to), problem.message(), -1, -1);
      complaints.add(
          new Complaint(
              placeOf(path, id, location),
              text.toUtf16(from),
              text.toUtf16(to),
              problem.severity().label()));
    }
    return complaints;
  }

  private List<ListedFile> filled(LocationList list) {
    ui.waiter().await(() -> "Waiting for the list", list.filled());
    return list.files();
  }

  private Map<Path, List<Location>> read(Map<Path, List<Place>> byFile) {
    var located = new LinkedHashMap<Path, List<Location>>();
    byFile.forEach(
        (file, places) -> {
          try {
            Text text = TextFiles.read(file.toRealPath()).text();
            located.put(file, places.stream().map(place -> locate(place, text)).toList());
          } catch (IOException e) {
            // A place that came from the list stays in it, though its file has gone since.
            if (places.stream().anyMatch(each -> each.text() == null && each.message() == null)) {
              throw Refusal.cannot("list a line of " + ui.environment().display(file), e);
            }
            located.put(file, places.stream().map(place -> locate(place, Text.EMPTY)).toList());
          }
        });
    return located;
  }

  private static Location locate(Place place, Text text) {
    var start = new Position(place.line() - 1, place.column() - 1L);
    var end = new Position(place.endLine() - 1, place.endColumn() - 1L);
    String message = place.message();
    if (message != null) {
      return new Location(start, end, Location.withMessage(start, message).label(), -1, -1);
    }
    String quote = place.text();
    var asGiven = new Location(start, end, quote == null ? "" : quote.strip(), 0, 0);
    boolean isThere = start.line() < text.lineCount();
    if (isThere && text.line(start.line()).contains(asGiven.label())) {
      return Location.quoting(text, asGiven.in(text));
    } else if (quote == null) {
      String file = place.path() == null ? "The buffer" : place.path();
      throw new Refusal(file + " has no line " + place.line() + ".");
    }
    return asGiven;
  }

  private static Place placeOf(@Nullable String path, int buffer, Location location) {
    return new Place(
        path,
        buffer,
        location.start().line() + 1,
        Math.clamp(location.start().column() + 1, 1, Integer.MAX_VALUE),
        location.end().line() + 1,
        Math.clamp(location.end().column() + 1, 1, Integer.MAX_VALUE),
        location.isQuote() ? location.label() : null,
        location.isQuote() ? null : location.label());
  }

  /** A file's name as {@code project.files} gives it. */
  private static String nameOf(Path file, Path root) {
    return file.startsWith(root) ? FilePaths.slashed(root.relativize(file)) : file.toString();
  }
}
