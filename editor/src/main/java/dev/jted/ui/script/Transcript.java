package dev.jted.ui.script;

import dev.jted.highlight.Highlighter;
import dev.jted.highlight.Language;
import dev.jted.terminal.screen.Canvas;
import dev.jted.terminal.screen.Style;
import dev.jted.ui.draw.Labels;
import dev.jted.ui.theme.Face;
import dev.jted.ui.theme.Theme;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;

/** What the console has shown: inputs, values, printed lines and errors. */
final class Transcript {
  private static final int MOST_LINES = 5000;
  private static final int MOST_ROWS_A_LINE = 100;

  /** What a line is. */
  enum LineKind {
    INPUT,
    OUTPUT,
    ERROR,
    NOTE
  }

  private record TranscriptLine(LineKind role, String text) {}

  private final Deque<TranscriptLine> entries = new ArrayDeque<>();

  /** How many rows the view is above the end. */
  private int scrolled;

  void add(LineKind role, String text) {
    for (String line : text.split("\n", -1)) {
      entries.addLast(new TranscriptLine(role, line));
      if (entries.size() > MOST_LINES) {
        entries.removeFirst();
      }
    }
    scrolled = 0;
  }

  void clear() {
    entries.clear();
  }

  void scroll(int rows) {
    scrolled = Math.max(0, scrolled - rows);
  }

  /** Fills the canvas from the bottom. */
  void draw(Canvas canvas, Theme theme, Language language) {
    var rows = new ArrayList<TranscriptLine>();
    for (Iterator<TranscriptLine> older = entries.descendingIterator();
        older.hasNext() && rows.size() < scrolled + canvas.height(); ) {
      TranscriptLine entry = older.next();
      Labels.wrap(entry.text, canvas.width() - 2, MOST_ROWS_A_LINE)
          .reversed()
          .forEach(row -> rows.add(new TranscriptLine(entry.role, row)));
    }
    scrolled = Math.min(scrolled, Math.max(0, rows.size() - canvas.height()));
    for (int i = scrolled, y = canvas.height() - 1; i < rows.size() && y >= 0; i++, y--) {
      TranscriptLine row = rows.get(i);
      Style ground = theme.of(Face.PANEL);
      switch (row.role) {
        case INPUT ->
            Labels.drawStyled(
                canvas,
                1,
                y,
                row.text,
                Labels.coloured(Highlighter.line(language, row.text), theme, ground));
        case OUTPUT -> canvas.text(1, y, row.text, ground);
        case ERROR -> canvas.text(1, y, row.text, theme.of(Face.ERROR).over(ground));
        case NOTE -> canvas.text(1, y, row.text, theme.of(Face.DIM).over(ground));
      }
    }
  }
}
