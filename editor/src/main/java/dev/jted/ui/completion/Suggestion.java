package dev.jted.ui.completion;

/** One row of the list of completions. */
public interface Suggestion {
  String label();

  /** What the typed text is matched with. */
  default String filter() {
    return label();
  }

  /** The detail text, requested only for visible rows. The chosen row may fetch more. */
  default String detail(boolean isChosen) {
    return "";
  }

  /** Where the text that it replaces started, in the version that the list was made for. */
  long from();

  void accept();
}
