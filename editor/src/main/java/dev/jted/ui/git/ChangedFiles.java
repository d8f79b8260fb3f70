package dev.jted.ui.git;

import dev.jted.edit.conflict.Conflict;
import dev.jted.edit.conflict.ConflictParser;
import dev.jted.failure.Refusal;
import dev.jted.file.TextFiles;
import dev.jted.git.FileStatus;
import dev.jted.git.StagedFile;
import dev.jted.git.TreeStatus;
import dev.jted.system.Environment;
import dev.jted.text.Position;
import dev.jted.text.Text;
import dev.jted.ui.core.Ui;
import dev.jted.workspace.locations.Location;
import dev.jted.workspace.locations.LocationList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Fills the list of locations with what {@code git status} names. */
final class ChangedFiles {
  private ChangedFiles() {}

  static void list(Ui ui) {
    Path project = ui.workspace().projectRoot();
    Environment environment = ui.environment();
    Map<Path, List<Location>> files =
        ui.waiter().runOrRefuse("Asking git", "run git", () -> find(project, environment));
    if (files.isEmpty()) {
      throw new Refusal("No saved file differs from the last commit.");
    }
    LocationList list =
        ui.workspace().newLocations("Changed files", LocationList.FoundIn.SAVED_FILES);
    files.forEach(list::add);
  }

  private static Map<Path, List<Location>> find(Path project, Environment environment)
      throws IOException {
    TreeStatus tree = TreeStatus.read(project, environment);
    Map<Path, Integer> firstChanges = tree.firstChanges(environment);
    var files = new LinkedHashMap<Path, List<Location>>();
    tree.files()
        .forEach(
            (file, status) -> {
              List<Location> conflicts =
                  status == FileStatus.CONFLICTED ? conflictsIn(file) : List.of();
              var first = new Position(firstChanges.getOrDefault(file, 0), 0);
              files.put(
                  file,
                  conflicts.isEmpty()
                      ? List.of(Location.withMessage(first, status.word()))
                      : conflicts);
            });
    return files;
  }

  private static List<Location> conflictsIn(Path file) {
    try {
      Text text = Files.size(file) > StagedFile.LARGEST ? Text.EMPTY : TextFiles.read(file).text();
      var places = new ArrayList<Location>();
      for (Conflict conflict : ConflictParser.parse(text)) {
        places.add(Location.withMessage(Position.of(text, conflict.from()), "conflict"));
      }
      return places;
    } catch (IOException unreadable) {
      // It is still listed, and going to it gives the reason.
      return List.of();
    }
  }
}
