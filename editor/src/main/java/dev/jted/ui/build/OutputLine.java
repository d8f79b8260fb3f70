package dev.jted.ui.build;

import dev.jted.terminal.screen.Style;
import java.util.List;

/** A line of a program's output, free of its escape sequences. */
record OutputLine(String text, List<StyleChange> changes) {
  /** The style from an index of the text on. */
  record StyleChange(int index, Style style) {}

  Style styleAt(int index) {
    Style style = Style.NONE;
    for (int i = 0; i < changes.size() && changes.get(i).index <= index; i++) {
      style = changes.get(i).style;
    }
    return style;
  }
}
