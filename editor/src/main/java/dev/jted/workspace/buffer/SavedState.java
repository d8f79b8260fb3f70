package dev.jted.workspace.buffer;

import dev.jted.file.Contents;
import dev.jted.file.Stamp;
import dev.jted.file.encoding.Format;
import dev.jted.text.History;
import dev.jted.text.Text;
import dev.jted.workspace.document.Document;

/**
 * What a buffer's file held when it was last read or written, and which state of the history that
 * is.
 */
public final class SavedState {
  /** The state of a buffer whose text is on no disk. */
  static final int NEVER_SAVED = -1;

  private final Document document;
  private Contents contents;
  private int state;

  /** The state that was saved when the file was deleted. */
  private int orphanedState = NEVER_SAVED;

  SavedState(Document document, Contents contents) {
    this.document = document;
    this.contents = contents;
  }

  public Text text() {
    return contents.text();
  }

  public Format format() {
    return contents.format();
  }

  public Stamp stamp() {
    return contents.stamp();
  }

  /** Notes that the file has new times, or is a new one, with the same content. */
  public void restamp(Stamp stamp) {
    contents = new Contents(contents.text(), contents.format(), stamp);
  }

  /** Whether the buffer counts as modified only because its file was deleted. */
  public boolean isUneditedOrphan() {
    return state == NEVER_SAVED && document.history().current() == orphanedState;
  }

  /** Takes on the history of an earlier run, whose current state is the saved one. */
  public void resume(History earlier) {
    document.resume(earlier);
    state = earlier.current();
  }

  int state() {
    return state;
  }

  boolean isCurrent() {
    return document.history().current() == state;
  }

  /** Notes that the saved state has turned out longer, as the rest of its file was read. */
  void extend(Contents whole) {
    contents = whole;
  }

  /** Notes that the file now holds the document's text. */
  void moveToCurrent(Format format, Stamp stamp) {
    document.history().seal();
    contents = new Contents(document.text(), format, stamp);
    state = document.history().current();
  }

  /** Notes that the file is gone. */
  void orphan(Format format) {
    contents = new Contents(Text.EMPTY, format, Stamp.MISSING);
    document.history().seal();
    orphanedState = state;
    state = NEVER_SAVED;
  }
}
