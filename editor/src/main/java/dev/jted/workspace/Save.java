package dev.jted.workspace;

import dev.jted.file.Stamp;
import dev.jted.file.disk.ByteSource;
import dev.jted.file.encoding.Format;
import dev.jted.file.save.ElevatedSave;
import dev.jted.file.save.ElevatedSave.RootRunner;
import dev.jted.file.save.SafeSave;
import dev.jted.highlight.Languages;
import dev.jted.text.History;
import dev.jted.text.Text;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.settings.Option;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** One save of a buffer: prepared and finished by the owner, and written by any thread between. */
public final class Save {
  private final Workspace workspace;
  private final Buffer buffer;
  private final Path path;
  private final Format format;
  private final Stamp expected;
  private final Text text;
  private final boolean isUnlocked;

  /**
   * The buffer must not change until the save is finished or has failed.
   *
   * @param expected the only version of the file that may be overwritten
   */
  public Save(Workspace workspace, Buffer buffer, Path path, Format format, Stamp expected) {
    this.workspace = workspace;
    this.buffer = buffer;
    this.path = path;
    this.format = format;
    this.expected = expected;
    this.text = buffer.text();
    this.isUnlocked = buffer.isUnlocked(path);
  }

  public Stamp write() throws IOException {
    SafeSave saver = workspace.storage().saver();
    return isUnlocked ? saver.writeUnlocked(path, content()) : saver.write(path, content());
  }

  public Stamp writeAs(RootRunner root) throws IOException {
    return new ElevatedSave(workspace.storage().saver(), root).write(path, content());
  }

  private ByteSource content() {
    return SafeSave.replacing(path, expected, SafeSave.encoded(text, format));
  }

  public void finish(Stamp stamp) {
    buffer.synchronised(format, stamp);
    if (!buffer.path().equals(Optional.of(path))) {
      workspace.locate(buffer, path);
    } else if (buffer.language().equals(Languages.PLAIN)) {
      workspace.guessLanguage(buffer, path.toString());
    }
    Storage storage = workspace.storage();
    History history = buffer.document().history();
    List<History.Revision> revisions = history.revisions();
    int current = history.current();
    if (workspace.settings().get(Option.KEEP_UNDO)) {
      storage.later(
          "keep the undo history", () -> storage.undoStore().save(path, text, revisions, current));
    } else {
      storage.later("forget the undo history", () -> storage.undoStore().forget(path));
    }
    workspace.events().saved.publish(buffer);
  }
}
