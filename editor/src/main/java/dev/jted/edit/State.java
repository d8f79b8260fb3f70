package dev.jted.edit;

import dev.jted.text.Selection;
import dev.jted.text.Text;

/** All that an editing function may look at. */
public record State(Text text, Selection selection, Conventions conventions, Syntax syntax) {
  public long lineStartAt(long offset) {
    return text.lineStart(text.lineOf(offset));
  }

  public long lineEndAt(long offset) {
    return text.lineEnd(text.lineOf(offset));
  }
}
