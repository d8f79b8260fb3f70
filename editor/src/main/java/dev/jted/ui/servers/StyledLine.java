package dev.jted.ui.servers;

import dev.jted.terminal.screen.Canvas;
import dev.jted.terminal.screen.Style;
import dev.jted.ui.draw.Labels;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A line of a box, with a style for each index. */
record StyledLine(String text, List<Style> styles) {
  static StyledLine of(String text, IntFunction<Style> styles) {
    return new StyledLine(text, IntStream.range(0, text.length()).mapToObj(styles).toList());
  }

  /** Wraps the line into rows of a width. It must have no tabs. */
  List<StyledLine> wrap(int width, int most) {
    var rows = new ArrayList<StyledLine>();
    int from = 0;
    for (String row : Labels.wrap(text, width, most)) {
      int to = Math.min(text.length(), from + row.length());
      rows.add(new StyledLine(text.substring(from, to), styles.subList(from, to)));
      from = to;
    }
    return rows;
  }

  void draw(Canvas canvas, int x, int y, Style ground) {
    Labels.drawStyled(canvas, x, y, text, index -> styles.get(index).over(ground));
  }
}
