package dev.jted.workspace;

import dev.jted.failure.Failures;
import dev.jted.file.Contents;
import dev.jted.file.Loading;
import dev.jted.file.Stamp;
import dev.jted.file.disk.FilePaths;
import dev.jted.file.encoding.Format;
import dev.jted.highlight.Language;
import dev.jted.task.Tasks;
import dev.jted.text.Change;
import dev.jted.text.ChangeSet;
import dev.jted.text.History;
import dev.jted.text.Text;
import dev.jted.workspace.settings.Preferences;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/**
 * A document and what it has to do with the disk: its file, if it has one, and what was last read
 * from or written to that. While a large file loads, the document holds its first lines.
 */
public final class Buffer {
  /** The saved state of a buffer whose text is on no disk. */
  static final int NEVER_SAVED = -1;

  private final int id;
  private final Document document;
  private final Journalling journalling;
  private final Formats formats;
  private @Nullable Path path;
  private String name = "Untitled";
  private Format format;
  private Preferences preferences = Preferences.NONE;
  private Contents saved;
  private int savedState;

  /** The state that was saved when the file was deleted. */
  private int orphanedState = NEVER_SAVED;

  private @Nullable CompletableFuture<Contents> loading;
  private boolean isPartial;
  private boolean isOutput;
  private boolean closed;

  Buffer(int id, Loading source, Journalling journalling, Tasks tasks) {
    this.id = id;
    this.document = new Document(source.head(), tasks);
    this.journalling = journalling;
    this.format = source.format();
    this.formats = new Formats(format);
    this.saved = new Contents(source.head(), format, Stamp.MISSING);
    this.loading = source.whole();
    document.onChange(this::changed);
  }

  /** A number that no other buffer of this run has. */
  public int id() {
    return id;
  }

  public Document document() {
    return document;
  }

  public Text text() {
    return document.text();
  }

  public Optional<Path> path() {
    return Optional.ofNullable(path);
  }

  /** The path as the user would type it, or a title for a buffer with no file. */
  public String name() {
    return name;
  }

  /** The name without its folders. */
  public String shortName() {
    return path == null ? name : String.valueOf(path.getFileName());
  }

  public Format format() {
    return format;
  }

  public Language language() {
    return document.syntax().language();
  }

  public Preferences preferences() {
    return preferences;
  }

  public Text savedText() {
    return saved.text();
  }

  public Stamp stamp() {
    return saved.stamp();
  }

  public boolean isModified() {
    return document.history().current() != savedState;
  }

  public boolean isLoading() {
    return loading != null;
  }

  public boolean isClosed() {
    return closed;
  }

  /** Whether nothing would be lost if this buffer made way for another. */
  public boolean isBlank() {
    return path == null && !isOutput && text().isEmpty() && document.history().isUnused();
  }

  /** Whether the buffer is printed on quit, and so needs no saving. */
  public boolean isOutput() {
    return isOutput;
  }

  public void markAsOutput() {
    isOutput = true;
  }

  /** Completes when {@link #finishLoading} would not have to wait. */
  public CompletableFuture<?> loaded() {
    return loading == null ? CompletableFuture.completedFuture(saved) : loading;
  }

  /** Adds the rest of the file, once it has {@link #loaded}. Refuses if it could not be read. */
  public void finishLoading() {
    if (loading != null) {
      CompletableFuture<Contents> whole = loading;
      loading = null;
      isPartial = true;
      try {
        Contents contents = whole.join();
        document.append(contents.text().slice(saved.text().length(), contents.text().length()));
        saved = contents;
        isPartial = false;
      } catch (CompletionException e) {
        document.lock(
            "only the start of the file could be read: "
                + Failures.cause(Objects.requireNonNullElse(e.getCause(), e)));
      }
    }
    if (isPartial) {
      document.requireWritable();
    }
  }

  /** Waits until the unsaved edits are in the journal. */
  public void flushJournal() {
    journalling.flush();
  }

  int savedState() {
    return savedState;
  }

  void rename(Path path, String name) {
    this.path = path;
    this.name = name;
    rejournal();
  }

  /** Follows the file's permissions. */
  public void checkWritable() {
    if (path != null && !isPartial) {
      document.lock(FilePaths.readOnlyReason(path).orElse(null));
    }
  }

  /** Writes new text by these preferences, the language and the format. */
  void prefer(Preferences preferences) {
    this.preferences = preferences;
    document.follow(preferences.conventions(format.lineEnd().inText(), language()));
  }

  public void use(Language language) {
    document.syntax().use(language);
    prefer(preferences);
  }

  /** Sets the format for the next save. */
  public void use(Format next) {
    if (!next.equals(format)) {
      formats.useThroughout(next);
      followFormat();
    }
  }

  /** Changes text and format as one undo step, even if the document is read-only. */
  public void convert(ChangeSet changes, Format next, String label) {
    if (changes.isEmpty()) {
      use(next);
      return;
    }
    document.history().seal();
    document.override(changes, label);
    formats.useFrom(document.history().current(), next);
    followFormat();
  }

  void resume(History earlier) {
    document.resume(earlier);
    savedState = earlier.current();
  }

  /** Notes that the file now holds the document's text. */
  void synchronised(Format format, Stamp stamp) {
    document.history().seal();
    saved = new Contents(text(), format, stamp);
    savedState = document.history().current();
    use(format);
    journalling.discard();
  }

  /** Notes that the file has new times, or is a new one, with the same content. */
  void restamp(Stamp stamp) {
    saved = new Contents(saved.text(), saved.format(), stamp);
  }

  /** Takes on what the file now holds, as an undo step. */
  void reload(Contents contents, ChangeSet changes) {
    convert(changes, contents.format(), "Reload");
    isPartial = false;
    synchronised(contents.format(), contents.stamp());
    checkWritable();
  }

  /** Notes that the file is gone, which makes the whole text unsaved work. */
  void orphan() {
    saved = new Contents(Text.EMPTY, format, Stamp.MISSING);
    document.history().seal();
    orphanedState = savedState;
    savedState = NEVER_SAVED;
    rejournal();
  }

  /** Whether the buffer counts as modified only because its file was deleted. */
  boolean isUneditedOrphan() {
    return savedState == NEVER_SAVED && document.history().current() == orphanedState;
  }

  void close(boolean keepsJournal) {
    closed = true;
    loaded().cancel(true);
    document.syntax().close();
    if (keepsJournal) {
      journalling.keep();
    } else {
      journalling.discard();
    }
  }

  private void changed(ChangeSet changes) {
    followFormat();
    if (!isModified() && text().equals(saved.text())) {
      journalling.discard();
    } else {
      journal(changes);
    }
  }

  private void rejournal() {
    journalling.discard();
    if (isModified()) {
      journal(ChangeSet.of(new Change(0, saved.text().length(), text()).trimmed(saved.text())));
    }
  }

  private void journal(ChangeSet changes) {
    if (!closed) {
      journalling.record(
          changes,
          path,
          format,
          loading == null
              ? CompletableFuture.completedFuture(saved.text())
              : loading.thenApply(Contents::text));
    }
  }

  private void followFormat() {
    Format current = formats.ofCurrent(document.history());
    if (!current.equals(format)) {
      format = current;
      prefer(preferences);
    }
  }
}
