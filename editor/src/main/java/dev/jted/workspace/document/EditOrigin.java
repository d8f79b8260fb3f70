package dev.jted.workspace.document;

/** Where an edit came from. */
public enum EditOrigin {
  TYPING,
  /** Any other key or command of the user's, such as accepting a review. */
  COMMAND,
  /** Undo, redo, or a choice from the history. */
  HISTORY,
  /** The file on disk, or its recovery journal. */
  DISK,
  SCRIPT,
  SERVER,
  /** A formatter, or the tidying before a save. It changes the layout alone. */
  FORMATTER
}
