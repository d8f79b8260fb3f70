package dev.jted.workspace.rewrite;

import dev.jted.failure.Failures;
import dev.jted.file.Contents;
import dev.jted.file.Stamp;
import dev.jted.file.TextFiles;
import dev.jted.file.disk.FilePaths;
import dev.jted.file.encoding.Format;
import dev.jted.file.save.SafeSave;
import dev.jted.text.Text;
import dev.jted.workspace.Workspace;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.document.EditOrigin;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Applies changes to several sources, skipping each that is no longer as the changes expect.
 *
 * <p>Open buffers are edited, by the owner. Files that are not open are then rewritten, by any
 * thread. What comes out is the list of changes that takes it all back.
 */
public final class AppliedRewrite {
  private static final String CHANGED = "it changed meanwhile";

  private final Workspace workspace;
  private final SafeSave saver;
  private final List<FileChange> onDisk = new ArrayList<>();
  private final List<Buffer> editedWhenClean = new ArrayList<>();
  private final List<FileChange> inverse = new ArrayList<>();
  private final List<String> skipped = new ArrayList<>();
  private final List<FileChange> remaining = new ArrayList<>();

  /** Edits the buffers at once. */
  public AppliedRewrite(Workspace workspace, List<FileChange> changes, String label) {
    this.workspace = workspace;
    this.saver = workspace.storage().saver();
    for (FileChange change : changes) {
      change
          .source()
          .bufferIn(workspace)
          .ifPresentOrElse(buffer -> edit(buffer, change, label), () -> onDisk.add(change));
    }
  }

  /** The edited buffers that had been equal to their files. */
  public List<Buffer> editedWhenClean() {
    return editedWhenClean;
  }

  public List<FileChange> inverse() {
    return inverse;
  }

  /** The skipped files, each as {@code name: cause}. */
  public List<String> skipped() {
    return skipped;
  }

  /** The changes that were skipped. */
  public List<FileChange> remaining() {
    return remaining;
  }

  public AppliedRewrite writeFiles() {
    for (FileChange change : onDisk) {
      try {
        write(change);
      } catch (IOException e) {
        skip(change, Failures.cause(e));
      }
    }
    return this;
  }

  private void edit(Buffer buffer, FileChange change, String label) {
    Text before = buffer.text();
    Optional<Path> target = change.move().map(FileMove::to);
    boolean isRemoved = change.move().isPresent() && target.isEmpty();
    if (isMadeButUnsaved(buffer, change)) {
      editedWhenClean.add(buffer);
      inverse.add(change.inverse(buffer.saved().text(), before, Optional.empty()));
      return;
    } else if (buffer.document().isReadOnly()
        || !change.appliesTo(before)
        || (isRemoved && buffer.isModified())) {
      skip(change, buffer.document().isReadOnly() ? "it is read-only" : CHANGED);
      return;
    } else if (isRemoved) {
      workspace.closeEverywhere(buffer);
      onDisk.add(change);
      return;
    }
    Optional<FileMove> moveBack = Optional.empty();
    try {
      if (target.isPresent()) {
        moveBack = Optional.of(change.move().orElseThrow().make());
        workspace.locate(buffer, target.get());
      }
    } catch (IOException e) {
      skip(change, Failures.cause(e));
      return;
    }
    if (!buffer.isModified() && buffer.path().isPresent()) {
      editedWhenClean.add(buffer);
    }
    buffer.document().edit(change.rewrite().changes(), label, EditOrigin.COMMAND);
    inverse.add(change.inverse(before, buffer.text(), moveBack));
  }

  /** Whether the buffer has the change but its file does not, as after an undo in the buffer. */
  private static boolean isMadeButUnsaved(Buffer buffer, FileChange change) {
    Text saved = buffer.saved().text();
    return change.move().isEmpty()
        && buffer.isModified()
        && buffer.path().isPresent()
        && change.appliesTo(saved)
        && change.rewrite().changes().apply(saved).equals(buffer.text());
  }

  private void write(FileChange change) throws IOException {
    Path path = change.source().path();
    if (path == null) {
      skip(change, "it was closed");
      return;
    }
    Optional<FileMove> move = change.move();
    boolean isNew = move.isPresent() && move.get().from() == null;
    Contents contents =
        isNew ? Objects.requireNonNull(change.source().snapshot()) : TextFiles.read(path);
    Optional<String> obstacle =
        change.appliesTo(contents.text()) ? FilePaths.readOnlyReason(path) : Optional.of(CHANGED);
    if (obstacle.isPresent()) {
      skip(change, obstacle.get());
      return;
    }
    Text after = change.rewrite().changes().apply(contents.text());
    Optional<FileMove> moveBack = Optional.empty();
    if (move.isEmpty()) {
      replace(path, contents.stamp(), after, contents.format());
    } else {
      moveBack = Optional.of(moveAndWrite(move.get(), contents, after));
    }
    inverse.add(change.inverse(contents.text(), after, moveBack));
  }

  /** Moves a file and writes it, and returns the move that takes it back. */
  private FileMove moveAndWrite(FileMove move, Contents before, Text after) throws IOException {
    FileMove back = move.make();
    Path path = move.to();
    try {
      if (path != null && !after.equals(before.text())) {
        replace(
            path, move.from() == null ? Stamp.of(path) : before.stamp(), after, before.format());
      }
    } catch (IOException e) {
      back.make();
      throw e;
    }
    return back;
  }

  private void replace(Path path, Stamp expected, Text text, Format format) throws IOException {
    saver.write(path, SafeSave.replacing(path, expected, SafeSave.encoded(text, format)));
  }

  private void skip(FileChange change, String cause) {
    remaining.add(change);
    skipped.add(change.source().name() + ": " + cause);
  }
}
