package dev.jted.ui.textarea;

import dev.jted.edit.Indentation;
import dev.jted.edit.code.Brackets;
import dev.jted.edit.display.Annotation;
import dev.jted.edit.display.LineAnnotations;
import dev.jted.edit.display.LineAnnotations.Inlay;
import dev.jted.edit.display.Row;
import dev.jted.edit.display.Rows;
import dev.jted.highlight.Kind;
import dev.jted.highlight.Span;
import dev.jted.terminal.screen.Canvas;
import dev.jted.terminal.screen.Rect;
import dev.jted.terminal.screen.Style;
import dev.jted.text.Cells;
import dev.jted.text.Columns;
import dev.jted.text.Glyphs;
import dev.jted.text.Graphemes;
import dev.jted.text.Range;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import dev.jted.ui.textarea.Decorations.Mark;
import dev.jted.ui.theme.Face;
import dev.jted.ui.theme.Theme;
import dev.jted.workspace.document.View;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Draws the rows of one view, for one frame.
 *
 * <p>This runs for every visible row after every key. Each character gets a style in a flat array,
 * first from the syntax and then from each layer above it, and runs of plain ASCII in one style go
 * to the canvas in one call.
 */
final class TextPainter {
  private final Canvas canvas;
  private final View view;
  private final Text text;
  private final Appearance appearance;
  private final Theme theme;
  private final boolean focused;
  private final int tabWidth;
  private final Rows layout;
  private final Map<Kind, Style> tokenStyles = new EnumMap<>(Kind.class);

  /** The part of a row being drawn: its string, where that starts, and a style for each index. */
  private String string = "";

  private long start;
  private long end;
  private Style[] styles = new Style[256];
  private Style ground = Style.NONE;

  TextPainter(Canvas canvas, View view, Appearance appearance, Theme theme, boolean focused) {
    this.canvas = canvas;
    this.view = view;
    this.text = view.text();
    this.appearance = appearance;
    this.theme = theme;
    this.focused = focused;
    this.tabWidth = view.document().conventions().tabWidth();
    this.layout = view.rows();
  }

  /** Draws the rows, and returns the cursor's screen cell if it is shown. */
  Optional<Rect> draw(List<Row> rows, Decorations decorations) {
    Selection selection = view.selection();
    Optional<Brackets.Pair> brackets =
        focused && selection.primary().isEmpty()
            ? Brackets.at(text, selection.head(), Brackets.NEAR, view.document().syntax()::isCode)
            : Optional.empty();
    int cursorLine =
        appearance.currentLine() && selection.primary().isEmpty()
            ? text.lineOf(selection.head())
            : -1;
    IndentGuides guides = appearance.guides() ? new IndentGuides(canvas, view, theme) : null;
    var marks = new VisibleMarks(view, decorations, rows);

    Rect cursor = null;
    for (int y = 0; y < rows.size(); y++) {
      Row row = rows.get(y);
      LineAnnotations annotations = layout.annotationsOf(row.line());
      useGround(row.isText() && row.line() == cursorLine);
      if (!row.isText()) {
        drawBetween(y, row, annotations);
        continue;
      } else if (row.line() == cursorLine) {
        canvas.fill(0, y, canvas.width(), ground);
      }
      long column = load(row);
      for (Mark mark : marks.onRow(y, start, end)) {
        layer(mark.from(), mark.to(), mark.face());
        if (mark.fillsRows() && mark.from() <= start && start < mark.to()) {
          canvas.fill(0, y, canvas.width(), theme.of(mark.face()).over(ground));
        }
      }
      if (brackets.isPresent()) {
        layer(brackets.get().near(), brackets.get().near() + 1, Face.BRACKET);
        layer(brackets.get().far(), brackets.get().far() + 1, Face.BRACKET);
      }
      layerSelection(selection);
      long reached = drawRow(y, row, column, annotations.inline());
      if (guides != null
          && row.isFirst()
          && start == row.start()
          && !isIndentationMoved(row, annotations)) {
        guides.draw(y, row, string, styles, ground);
      }
      int x = -1;
      if (focused && row.holds(selection.head())) {
        x =
            Math.clamp(
                layout.x(row, selection.head()) - view.viewport().left(), -1, canvas.width());
        canvas.cursor(x, y);
        cursor = new Rect(canvas.bounds().x() + x, canvas.bounds().y() + y, 1, 1);
      }
      markEnds(y, row, reached, x, annotations.atEnd());
    }
    return Optional.ofNullable(cursor);
  }

  /** Draws a row's end markers and annotations. A cut-off arrow never covers the cursor. */
  private void markEnds(int y, Row row, long reached, int cursorX, List<Annotation> atEnd) {
    int last = canvas.width() - 1;
    int hiddenLines = layout.hiddenAfter(row);
    if (view.viewport().left() > 0 && row.end() > row.start() && cursorX != 0) {
      RowEnds.cutOff(canvas, 0, y, theme, ground);
    }
    long x = reached;
    if (hiddenLines > 0) {
      x = RowEnds.fold(canvas, reached, y, hiddenLines, theme, ground);
    } else if (reached > canvas.width() && cursorX != last) {
      RowEnds.cutOff(canvas, last, y, theme, ground);
    }
    for (int i = 0; row.isLast() && i < atEnd.size(); i++) {
      x = draw(Math.max(0, x + 1), y, atEnd.get(i));
    }
  }

  private void drawBetween(int y, Row row, LineAnnotations annotations) {
    List<Annotation> side = row.between() < 0 ? annotations.above() : annotations.below();
    Annotation annotation = side.get(row.between() + (row.between() < 0 ? side.size() : -1));
    canvas.fill(0, y, canvas.width(), styleOf(annotation));
    draw(-view.viewport().left(), y, annotation);
  }

  /** Draws an annotation, and returns the x after it. */
  private long draw(long x, int y, Annotation annotation) {
    return canvas.text(
        Math.clamp(x, Integer.MIN_VALUE / 2, Integer.MAX_VALUE / 2),
        y,
        annotation.text(),
        styleOf(annotation));
  }

  private Style styleOf(Annotation annotation) {
    return theme.of(annotation.face() instanceof Face face ? face : Face.DIM).over(ground);
  }

  private boolean isIndentationMoved(Row row, LineAnnotations annotations) {
    return !annotations.inline().isEmpty()
        && annotations.inline().getFirst().offset() < Indentation.end(text, row.line());
  }

  private void useGround(boolean isCurrentLine) {
    Style next =
        isCurrentLine
            ? theme.of(Face.CURRENT_LINE, appearance.ground())
            : theme.of(appearance.ground());
    if (!next.equals(ground)) {
      ground = next;
      tokenStyles.clear();
    }
  }

  /** Reads what is needed of a row and colours it. Returns the column at which that starts. */
  private long load(Row row) {
    long lineStart = row.isFirst() ? row.start() : text.lineStart(row.line());
    long lineEnd = row.isLast() ? row.end() : text.lineEnd(row.line());
    boolean isLong = lineEnd - lineStart > Columns.LONG_LINE;
    long column = row.column();
    start = row.start();
    end = row.end();
    if (isLong && !appearance.wraps()) {
      Columns.Stop first = Columns.at(text, row.line(), view.viewport().left(), tabWidth);
      start = first.offset();
      end = Math.min(end, text.snap(start + Glyphs.bytesFor(canvas.width())));
      column = first.column();
    }
    string = text.string(start, end);
    if (styles.length <= string.length()) {
      styles = new Style[string.length() + 1];
    }
    Arrays.fill(styles, 0, string.length() + 1, ground);
    if (!isLong) {
      boolean isWhole = start == lineStart && end == lineEnd;
      colour(
          row.line(),
          isWhole ? string : text.string(lineStart, lineEnd),
          isWhole ? 0 : (int) (text.toUtf16(start) - text.toUtf16(lineStart)));
    }
    return column;
  }

  private void colour(int line, String content, int skipped) {
    for (Span span : view.document().syntax().spans(line, content)) {
      Style style = tokenStyles.get(span.kind());
      if (style == null) {
        style = theme.of(span.kind()).over(ground);
        tokenStyles.put(span.kind(), style);
      }
      int to = Math.min(string.length(), span.end() - skipped);
      for (int i = Math.max(0, span.start() - skipped); i < to; i++) {
        styles[i] = style;
      }
    }
  }

  private void layerSelection(Selection selection) {
    List<Range> ranges = selection.ranges();
    for (int i = selection.firstReaching(start);
        i < ranges.size() && ranges.get(i).from() <= end;
        i++) {
      Range range = ranges.get(i);
      layer(range.from(), range.to(), Face.SELECTION);
      if (focused && i != selection.primaryIndex()) {
        layer(
            range.head(),
            Math.max(range.head() + 1, Graphemes.next(text, range.head())),
            Face.CURSOR);
      }
    }
  }

  /** Lays a face over a span. The index after the string stands for the line end. */
  private void layer(long from, long to, Face face) {
    if (from > end || to <= start || from == to) {
      return;
    }
    Style over = theme.of(face);
    int last = to > end ? string.length() + 1 : indexOf(to);
    for (int i = indexOf(Math.max(start, from)); i < last; i++) {
      // A selected match must not end up in the match's dark letters on the selection's ground.
      boolean hides =
          face == Face.SELECTION && styles[i].background() == theme.of(Face.MATCH).background();
      styles[i] = over.over(hides ? ground : styles[i]);
    }
  }

  private int indexOf(long offset) {
    return (int)
        (end - start == string.length()
            ? offset - start
            : text.toUtf16(offset) - text.toUtf16(start));
  }

  /** Draws a row's text, and returns the x at its end, which is past the width if it is cut off. */
  private long drawRow(int y, Row row, long firstColumn, List<Inlay> inlays) {
    long origin = row.column() + view.viewport().left();
    long column = firstColumn;
    int index = 0;
    int inlay = 0;
    while (inlay < inlays.size() && inlays.get(inlay).offset() < start) {
      inlay++;
    }
    while (index < string.length() && column - origin < canvas.width()) {
      int stop =
          inlay < inlays.size() && inlays.get(inlay).offset() < end
              ? indexOf(inlays.get(inlay).offset())
              : string.length();
      if (stop <= index) {
        draw(column - origin, y, inlays.get(inlay).annotation());
        origin -= inlays.get(inlay++).width();
        continue;
      }
      int x = (int) Math.max(Integer.MIN_VALUE / 2, column - origin);
      int next = Math.min(stop, plainRunEnd(index));
      if (next > index) {
        canvas.ascii(x, y, string, index, next, styles[index]);
        column += next - index;
      } else {
        next = Graphemes.next(string, index);
        column += drawGrapheme(x, y, column, index, next);
      }
      index = next;
    }
    if (row.isLast()
        && end == row.end()
        && index == string.length()
        && !styles[index].equals(ground)) {
      canvas.fill((int) Math.max(-1, column - origin), y, 1, styles[index]);
    }
    return column - origin + (index < string.length() ? 1 : 0);
  }

  @SuppressWarnings("ReferenceEquality") // A run is cut short, never wrong, if equal styles differ.
  private int plainRunEnd(int from) {
    char lowest = appearance.whitespace() ? '!' : ' ';
    int i = from;
    while (i < string.length()
        && styles[i] == styles[from]
        && string.charAt(i) >= lowest
        && string.charAt(i) < 0x7F) {
      i++;
    }
    return i > from && i < string.length() && string.charAt(i) >= Graphemes.FIRST_JOINING
        ? i - 1
        : i;
  }

  /** Draws one grapheme, and returns its width. */
  private int drawGrapheme(int x, int y, long column, int from, int to) {
    String grapheme = string.substring(from, to);
    Style style = styles[from];
    boolean isTab = grapheme.equals("\t");
    if (isTab || grapheme.equals(" ")) {
      int width = isTab ? (int) (tabWidth - column % tabWidth) : 1;
      canvas.fill(x, y, width, style);
      if (appearance.whitespace()) {
        canvas.text(x, y, isTab ? "→" : "·", theme.of(Face.WHITESPACE).over(style));
      }
      return width;
    }
    boolean isStandIn = Cells.standIn(grapheme) != null;
    canvas.text(x, y, grapheme, isStandIn ? theme.of(Face.STAND_IN).over(style) : style);
    return Cells.width(string, from, to);
  }
}
