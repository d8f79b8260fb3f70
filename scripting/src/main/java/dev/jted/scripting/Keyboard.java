package dev.jted.scripting;

/** The part of a {@link Host} that does what the user does with keys, in the active buffer. */
public interface Keyboard {
  /** What a find looks for, and where. */
  record Sought(
      String pattern,
      boolean isRegex,
      boolean matchesCase,
      boolean isWholeWord,
      boolean isInSelection,
      boolean wraps) {}

  /** Which match to select: the first from the selection's start on, or one beyond it. */
  enum Direction {
    FIRST,
    NEXT,
    PREVIOUS
  }

  void type(String text);

  void paste(String text);

  void complete(String word);

  /** Answers the open dialog. An empty {@code row} stands for the first that it lists. */
  void answer(String text, String row);

  /** Throws if there is no such match. */
  void find(Sought sought, Direction direction);

  void replaceMatch(Sought sought, String replacement);

  /** Returns how many matches there were. */
  long replaceAll(Sought sought, String replacement);
}
