package dev.jted.workspace.servers;

import dev.jted.failure.Refusal;
import dev.jted.file.Contents;
import dev.jted.file.Stamp;
import dev.jted.file.encoding.Format;
import dev.jted.lsp.NameChange;
import dev.jted.lsp.TextEdit;
import dev.jted.lsp.WorkspaceEdit;
import dev.jted.text.ChangeSet;
import dev.jted.text.Text;
import dev.jted.workspace.rewrite.FileChange;
import dev.jted.workspace.rewrite.FileMove;
import dev.jted.workspace.rewrite.Rewrite;
import dev.jted.workspace.rewrite.RewriteTarget;
import dev.jted.workspace.rewrite.Tally;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Simulates a server's workspace edit in memory, to find the changes to each file. */
final class EditPlan {
  private static final int MOST_MOVED = 2000;

  /** A file as it was, and as the steps so far leave it. A new file has no origin. */
  private static final class Draft {
    final @Nullable Path origin;
    final Contents before;
    Text text;
    boolean isEdited;

    Draft(@Nullable Path origin, Contents before) {
      this.origin = origin;
      this.before = before;
      this.text = before.text();
    }
  }

  private final EditSnapshot snapshot;
  private final Optional<NameChange> purpose;

  /** The drafts, by their paths after the steps so far. */
  private final Map<Path, Draft> drafts = new TreeMap<>();

  private final Set<Path> vacated = new HashSet<>();

  EditPlan(EditSnapshot snapshot, Optional<NameChange> purpose) {
    this.snapshot = snapshot;
    this.purpose = purpose;
  }

  void take(WorkspaceEdit.FileStep step) throws IOException {
    switch (step) {
      case WorkspaceEdit.EditFile edit -> edit(draft(edit.path()), edit);
      case WorkspaceEdit.RenameFile(Path from, Path to) -> {
        for (Path file : filesIn(from)) {
          move(file, to.resolve(from.relativize(file)));
        }
      }
      case WorkspaceEdit.CreateFile(Path path, boolean mayExist) -> {
        if (!mayExist || !isTaken(path)) {
          requireFree(path);
          drafts.put(
              path, new Draft(null, new Contents(Text.EMPTY, Format.DEFAULT, Stamp.MISSING)));
        }
      }
    }
  }

  List<FileChange> changes() {
    var changes = new ArrayList<FileChange>();
    drafts.forEach(
        (path, draft) -> {
          Text before = draft.before.text();
          Format format = draft.before.format();
          ChangeSet edits = MinimalEdit.of(before, draft.text, format.lineEnd().inText());
          RewriteTarget source =
              draft.origin == null
                  ? RewriteTarget.ofNew(snapshot.name(path), path, format)
                  : snapshot.target(draft.origin);
          FileChange change =
              FileChange.of(source, before, new Rewrite(edits, Tally.of(before, edits)));
          if (!path.equals(draft.origin)) {
            changes.add(change.with(new FileMove(draft.origin, path)));
          } else if (!edits.isEmpty()) {
            changes.add(change);
          }
        });
    return changes;
  }

  private void edit(Draft draft, WorkspaceEdit.EditFile edit) throws IOException {
    if (draft.origin != null && !draft.isEdited) {
      snapshot.requireKnown(draft.origin, draft.before, edit);
    }
    draft.isEdited = true;
    Text before = draft.text;
    ChangeSet changes = TextEdit.changes(before, edit.edits());
    draft.text = MinimalEdit.withoutNewBom(before, changes.apply(before));
    // pylsp sends a file whole, made from the disk or its parser's cache and not from its copy.
    if (resendsText(changes, before)
        && purpose.filter(rename -> !rename.explains(before, draft.text)).isPresent()) {
      throw new Refusal(
          "Nothing changed: the rename would alter more than the name in "
              + snapshot.name(edit.path())
              + ". Save that file, and try again.");
    }
  }

  /** Whether whole lines from the top are replaced: as many as the server believes there to be. */
  private static boolean resendsText(ChangeSet changes, Text text) {
    return !text.isEmpty()
        && changes.changes().stream()
            .anyMatch(
                change ->
                    change.from() == 0
                        && (text.lineOf(change.to()) > 0 || change.to() == text.length()));
  }

  private void move(Path from, Path to) throws IOException {
    if (!from.equals(to)) {
      requireFree(to);
      drafts.put(to, draft(from));
      drafts.remove(from);
      vacated.add(from);
    }
  }

  private Draft draft(Path path) throws IOException {
    Draft draft = drafts.get(path);
    if (draft == null) {
      if (vacated.contains(path) || !snapshot.isTaken(path)) {
        throw new Refusal(
            "Nothing changed: the edit is for " + snapshot.name(path) + ", which does not exist.");
      }
      draft = new Draft(path, EditSnapshot.read(snapshot.target(path)));
      drafts.put(path, draft);
    }
    return draft;
  }

  /** The file itself, or those in a folder. */
  private List<Path> filesIn(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    try (Stream<Path> walk = Files.walk(path)) {
      Stream<Path> onDisk =
          walk.filter(
              file ->
                  !Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS) && !vacated.contains(file));
      List<Path> files =
          Stream.concat(onDisk, drafts.keySet().stream().filter(file -> file.startsWith(path)))
              .distinct()
              .limit(MOST_MOVED + 1)
              .toList();
      if (files.size() > MOST_MOVED) {
        throw new Refusal(
            "Nothing changed: the edit would move over "
                + MOST_MOVED
                + " files out of "
                + snapshot.name(path)
                + ".");
      }
      return files;
    }
  }

  private boolean isTaken(Path path) {
    return drafts.containsKey(path) || snapshot.isTaken(path);
  }

  private void requireFree(Path path) {
    if (isTaken(path)) {
      throw new Refusal("Nothing changed: the edit would overwrite " + snapshot.name(path) + ".");
    }
  }
}
