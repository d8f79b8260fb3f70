package dev.jted.ui.completion;

/** One row of the list of completions. */
public interface Suggestion {
  String label();

  /** What the typed text is matched with. */
  default String filter() {
    return label();
  }

  /** Asked only of the rows on the screen. The chosen one may take it as a cue to find out more. */
  default String detail(boolean isChosen) {
    return "";
  }

  /** Where the text that it replaces started, in the version that the list was made for. */
  long from();

  void accept();
}
