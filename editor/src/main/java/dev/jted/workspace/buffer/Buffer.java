package dev.jted.workspace.buffer;

import dev.jted.failure.Refusal;
import dev.jted.file.Contents;
import dev.jted.file.Loading;
import dev.jted.file.Stamp;
import dev.jted.file.disk.FilePaths;
import dev.jted.file.encoding.EncodingDoubt;
import dev.jted.file.encoding.Format;
import dev.jted.highlight.Language;
import dev.jted.task.Tasks;
import dev.jted.text.Change;
import dev.jted.text.ChangeSet;
import dev.jted.text.Text;
import dev.jted.workspace.document.Commit;
import dev.jted.workspace.document.Document;
import dev.jted.workspace.document.EditOrigin;
import dev.jted.workspace.settings.Preferences;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A document with its file, if it has one. Its parts know the saved state, the loading, the format
 * and the journal; the buffer keeps them in step.
 */
public final class Buffer {
  private final int id;
  private final WorkspaceEvents events;
  private final Document document;
  private final SavedState saved;
  private final BackgroundLoad load;
  private FormatHistory formats = new FormatHistory(Format.DEFAULT);
  private final BufferJournal journal;
  private Optional<EncodingDoubt> doubt = Optional.empty();
  private @Nullable Path path;
  private @Nullable Path unlocked;
  private String name = "Untitled";
  private Preferences preferences = Preferences.NONE;
  private Optional<Language> chosenLanguage = Optional.empty();
  private boolean isOutput;
  private boolean closed;

  /** An empty buffer. */
  public Buffer(int id, BufferJournal journal, Tasks tasks, WorkspaceEvents events) {
    this.id = id;
    this.events = events;
    this.document = new Document(Text.EMPTY, tasks);
    this.saved = new SavedState(document, new Contents(Text.EMPTY, Format.DEFAULT, Stamp.MISSING));
    this.load = new BackgroundLoad(document, saved);
    this.journal = journal;
    document.onCommit(this::follow);
  }

  /** Gives a buffer that is still empty its text. */
  public void fill(Loading source) {
    load.begin(source);
    doubt = source.doubt();
    formats = new FormatHistory(source.format());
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

  public Path requirePath() {
    return path().orElseThrow(() -> new Refusal("This buffer has no file."));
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
    return formats.current();
  }

  /** What to tell the user, if the encoding that the file was opened in was a close call. */
  public Optional<String> doubt() {
    return doubt.map(close -> name + ": " + close.words());
  }

  public SavedState saved() {
    return saved;
  }

  public BackgroundLoad load() {
    return load;
  }

  public BufferJournal journal() {
    return journal;
  }

  public Language language() {
    return document.syntax().language();
  }

  /** The language that the user has set, which no guess replaces. */
  public Optional<Language> chosenLanguage() {
    return chosenLanguage;
  }

  public void choose(Optional<Language> language) {
    chosenLanguage = language;
  }

  public Preferences preferences() {
    return preferences;
  }

  public boolean isModified() {
    return !saved.isCurrent();
  }

  /** Whether its text is yet to come, in part or whole. */
  public boolean isLoading() {
    return load.isPending();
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

  public void rename(Path path, String name) {
    this.path = path;
    this.name = name;
    rejournal();
    events.renamed.publish(this);
  }

  /** Names a buffer that has no file. */
  public void setTitle(String title) {
    name = title;
  }

  /** Follows the file's permissions, unless the user has unlocked it. */
  public void checkWritable() {
    if (path != null && !load.hasFailed()) {
      Optional<String> reason =
          isUnlocked(path) ? Optional.empty() : FilePaths.readOnlyReason(path);
      document.lock(
          reason.map(words -> words + ". \"Unlock\" in the palette allows edits").orElse(null));
    }
  }

  /** Allows edits whatever the file's permissions. A file that was not read whole stays locked. */
  public void unlock() {
    unlocked = path;
    checkWritable();
  }

  /** Whether the user has unlocked this file in this buffer. */
  public boolean isUnlocked(Path file) {
    return file.equals(unlocked);
  }

  /** Sets the preferences, from which the document's conventions are derived. */
  public void prefer(Preferences preferences) {
    this.preferences = preferences;
    document.follow(preferences.conventions(format().lineEnd().inText(), language()));
  }

  /** Indents new text by this level, whatever the file and the settings say. */
  public void indentWith(String level) {
    prefer(preferences.choosing(level));
  }

  public void use(Language language) {
    document.syntax().use(language);
    prefer(preferences);
    events.renamed.publish(this);
  }

  /** Sets the format for the next save. */
  public void use(Format next) {
    if (!next.equals(format())) {
      formats.useThroughout(next);
      followFormat();
    }
  }

  /** Changes text and format as one undo step, even if the document is read-only. */
  public void convert(ChangeSet changes, Format next, String label, EditOrigin origin) {
    if (changes.isEmpty()) {
      use(next);
      return;
    }
    document.history().seal();
    document.override(changes, label, origin);
    formats.useFrom(document.history().current(), next);
    followFormat();
  }

  /** Notes that the file now holds the document's text. */
  public void synchronised(Format format, Stamp stamp) {
    saved.moveToCurrent(format, stamp);
    use(format);
    journal.discard();
  }

  /** Replaces the text with the file's new contents, as an undo step. */
  void reload(Contents contents, ChangeSet changes) {
    convert(changes, contents.format(), "Reload", EditOrigin.DISK);
    load.forgetFailure();
    synchronised(contents.format(), contents.stamp());
    checkWritable();
    events.reloaded.publish(this);
  }

  /** Notes that the file is gone, which makes the whole text unsaved work. */
  public void orphan() {
    saved.orphan(format());
    rejournal();
  }

  public void close(boolean keepsJournal) {
    closed = true;
    load.cancel();
    document.syntax().close();
    if (keepsJournal) {
      journal.keep();
    } else {
      journal.discard();
    }
    events.closed.publish(this);
  }

  private void follow(Commit commit) {
    ChangeSet changes = commit.changes();
    followFormat();
    // Lines that are pasted or reloaded may be the first to show how the file is indented.
    if (preferences.usedIndent().isEmpty()
        && !changes.isEmpty()
        && changes.changes().getFirst().insert().lineCount() > 3) {
      prefer(preferences.following(text()));
    }
    if (!isModified() && text().equals(saved.text())) {
      journal.discard();
    } else {
      record(changes);
    }
    events.committed.publish(new WorkspaceEvents.BufferCommit(this, commit));
  }

  private void rejournal() {
    journal.discard();
    if (isModified()) {
      record(ChangeSet.of(new Change(0, saved.text().length(), text()).trimmed(saved.text())));
    }
  }

  private void record(ChangeSet changes) {
    if (!closed) {
      journal.record(changes, path, format(), load.wholeText());
    }
  }

  private void followFormat() {
    if (formats.follow(document.history())) {
      prefer(preferences);
    }
  }
}
