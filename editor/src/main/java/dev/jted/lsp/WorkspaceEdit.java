package dev.jted.lsp;

import dev.jted.failure.Refusal;
import dev.jted.lsp.wire.Json;
import dev.jted.text.Position;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;

/** What a server wants done to files, step by step, and for which rename if for any. */
public record WorkspaceEdit(List<FileStep> steps, Optional<NameChange> purpose) {
  /** One step. A path means the file that has it after the steps before. */
  public sealed interface FileStep {}

  /**
   * Edits for a version of the server's copy; 0 if it does not say which.
   *
   * @param named what the server calls the file, which differs from the path if it is a link
   */
  public record EditFile(Path path, Path named, long version, List<TextEdit> edits)
      implements FileStep {
    /** A server takes a link for another file than the one that it has a copy of. */
    public boolean isForDisk() {
      return version <= 0 && !named.equals(path);
    }

    /** Whether all its edits start at the top, as those for an empty file do. */
    public boolean isAllAtStart() {
      return edits.stream().allMatch(edit -> edit.range().start().equals(new Position(0, 0)));
    }
  }

  /** Also for a folder. */
  public record RenameFile(Path from, Path to) implements FileStep {}

  public record CreateFile(Path path, boolean mayExist) implements FileStep {}

  static WorkspaceEdit of(Json edit, PositionEncoding encoding) {
    var steps = new ArrayList<FileStep>();
    for (Json change : edit.get("documentChanges").items()) {
      steps.add(step(change, encoding));
    }
    Json byUri = steps.isEmpty() ? edit.get("changes") : Json.NULL;
    for (String uri : byUri.names()) {
      steps.add(edits(Json.of(uri), 0, TextEdit.listOf(byUri.get(uri), encoding)));
    }
    return new WorkspaceEdit(underOneName(steps), Optional.empty());
  }

  WorkspaceEdit meantFor(NameChange rename) {
    return new WorkspaceEdit(steps, Optional.of(rename));
  }

  /**
   * A file that links lead to gets its edits once for each name, and must not be edited twice.
   * Those for its own name count, or else the first.
   */
  private static List<FileStep> underOneName(List<FileStep> steps) {
    var names = new HashMap<Path, Path>();
    for (FileStep step : steps) {
      if (step instanceof EditFile edit
          && (edit.named.equals(edit.path) || !names.containsKey(edit.path))) {
        names.put(edit.path, edit.named);
      }
    }
    return steps.stream()
        .filter(step -> !(step instanceof EditFile edit) || edit.named.equals(names.get(edit.path)))
        .toList();
  }

  private static EditFile edits(Json uri, long version, List<TextEdit> edits) {
    return new EditFile(path(uri), FileUris.namedBy(uri).orElseThrow(), version, edits);
  }

  private static FileStep step(Json change, PositionEncoding encoding) {
    Json file = change.get("textDocument");
    return switch (change.get("kind").text()) {
      case "" ->
          edits(
              file.get("uri"),
              file.get("version").number(0),
              TextEdit.listOf(change.get("edits"), encoding));
      case "rename" -> new RenameFile(path(change.get("oldUri")), path(change.get("newUri")));
      case "create" ->
          new CreateFile(path(change.get("uri")), change.get("options", "ignoreIfExists").isOn());
      default ->
          throw new Refusal(
              "Nothing changed: the server wants to delete a file, which jted leaves to you.");
    };
  }

  private static Path path(Json uri) {
    return FileUris.pathOf(uri)
        .orElseThrow(
            () ->
                new Refusal(
                    "Nothing changed: the server wants to edit "
                        + uri.text(200)
                        + ", which is no file."));
  }
}
