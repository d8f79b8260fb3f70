package dev.jted.edit.display;

import dev.jted.text.Cells;
import dev.jted.text.Columns;
import dev.jted.text.RangeSet;
import dev.jted.text.Text;
import dev.jted.text.Tracked;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The annotations of one line, by where they are drawn.
 *
 * @param inline in order, each at the start of a grapheme
 * @param above one for each row, as is {@code below}
 */
public record LineAnnotations(
    List<Inlay> inline, List<Annotation> atEnd, List<Annotation> above, List<Annotation> below) {
  static final LineAnnotations NONE =
      new LineAnnotations(List.of(), List.of(), List.of(), List.of());

  /** An inline annotation, and the offset of the character that it goes before. */
  public record Inlay(long offset, Annotation annotation, int width) {}

  /**
   * Sorts the annotations that lie in a line. A long line has no inline ones, and at any one place
   * they take at most half a wrapped row.
   */
  static LineAnnotations of(Text text, int line, Rows.Shape shape) {
    long start = text.lineStart(line);
    long end = text.lineEnd(line);
    var found =
        new LineAnnotations(
            new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    long last = line + 1 < text.lineCount() ? text.lineStart(line + 1) - 1 : end;
    for (RangeSet<Annotation> layer : shape.annotations()) {
      for (Tracked<Annotation> each : layer.touching(start, last)) {
        Annotation annotation = each.value();
        switch (annotation.placement()) {
          case ABOVE -> found.above.addAll(rowsOf(annotation));
          case BELOW -> found.below.addAll(rowsOf(annotation));
          case LINE_END -> found.atEnd.add(annotation);
          case INLINE -> {
            if (end - start <= Columns.LONG_LINE) {
              found.addInline(text, line, Math.min(end, text.snap(each.from())), annotation, shape);
            }
          }
        }
      }
    }
    found.inline.sort(Comparator.comparingLong(Inlay::offset));
    return found;
  }

  /** The cells that the inline annotations take which stand at some offsets, both included. */
  int width(long from, long to) {
    int width = 0;
    for (Inlay inlay : inline) {
      width += from <= inlay.offset && inlay.offset <= to ? inlay.width : 0;
    }
    return width;
  }

  private void addInline(
      Text text, int line, long offset, Annotation annotation, Rows.Shape shape) {
    long column = Columns.of(text, offset, shape.tabWidth());
    long at = Columns.at(text, line, column, shape.tabWidth()).offset();
    int width = Cells.width(annotation.text());
    if (at == text.lineEnd(line)) {
      atEnd.addFirst(annotation);
    } else if (shape.wrapWidth() == Rows.NO_WRAP
        || width(at, at) + width <= shape.wrapWidth() / 2) {
      inline.add(new Inlay(at, annotation, width));
    }
  }

  private static List<Annotation> rowsOf(Annotation annotation) {
    return annotation
        .text()
        .lines()
        .map(row -> new Annotation(annotation.placement(), row, annotation.face()))
        .toList();
  }
}
