package dev.jted.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.jted.bench.Capture.Cell;
import dev.jted.bench.Capture.Pen;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;

/**
 * Turns a captured screen into SVG. The reader's font is unknown, so each word is placed on its
 * cells and fitted to their width, and rules are drawn as lines, which meet in any font.
 */
final class Screenshot {
  private static final int WIDTH = 9;
  private static final int HEIGHT = 20;
  private static final int BASELINE = 15;
  private static final int MARGIN = 10;

  /** Neighbouring cells that are drawn as one. */
  private record Run(int x, int y, List<Cell> cells) {
    Pen pen() {
      return cells.getFirst().pen();
    }

    int width() {
      return cells.size() * WIDTH;
    }

    String text() {
      return cells.stream().map(Cell::character).collect(joining());
    }
  }

  private Screenshot() {}

  /** Filters standard input to standard output. The argument is the number of columns. */
  static void main(String[] arguments) throws IOException {
    String captured = new String(System.in.readAllBytes(), UTF_8);
    System.out.write(svg(captured, Integer.parseInt(arguments[0])).getBytes(UTF_8));
    System.out.flush();
  }

  static String svg(String captured, int columns) {
    List<List<Cell>> rows = Capture.rows(captured, columns);
    return head(columns * WIDTH + 2 * MARGIN, rows.size() * HEIGHT + 2 * MARGIN)
        + "<g shape-rendering=\"crispEdges\">\n"
        + runs(rows, (a, b) -> a.pen().paper().equals(b.pen().paper())).stream()
            .filter(run -> !run.pen().paper().equals(Capture.PLAIN.paper()))
            .map(Screenshot::paper)
            .collect(joining())
        + "</g>\n"
        + runs(rows, Screenshot::isOneWord).stream().map(Screenshot::ink).collect(joining())
        + "</g>\n</svg>\n";
  }

  private static String head(int width, int height) {
    return """
      <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d" role="img">
      <title>jted: the file browser, a Java file, and a JavaScript transform with its live preview</title>
      <rect width="%1$d" height="%2$d" rx="%3$d" fill="%4$s"/>
      <g transform="translate(%3$d %3$d)" font-size="15" style="font-variant-ligatures:none" \
      font-family="ui-monospace,Menlo,'DejaVu Sans Mono',Consolas,'Liberation Mono',monospace">
      """
        .formatted(width, height, MARGIN, Capture.PLAIN.paper());
  }

  /** Anything but ASCII may come from another font, and stands alone. */
  private static boolean isOneWord(Cell a, Cell b) {
    return a.pen().equals(b.pen()) && (a.character() + b.character()).matches("[!-~]{2}|──");
  }

  private static List<Run> runs(List<List<Cell>> rows, BiPredicate<Cell, Cell> joins) {
    var runs = new ArrayList<Run>();
    for (int y = 0; y < rows.size(); y++) {
      List<Cell> row = rows.get(y);
      for (int start = 0, end = 1; end <= row.size(); end++) {
        if (end == row.size() || !joins.test(row.get(end - 1), row.get(end))) {
          runs.add(new Run(start * WIDTH, y * HEIGHT, row.subList(start, end)));
          start = end;
        }
      }
    }
    return runs;
  }

  private static String paper(Run run) {
    return rectangle(run.x, run.y, run.width(), HEIGHT, run.pen().paper());
  }

  private static String ink(Run run) {
    Pen pen = run.pen();
    return switch (run.cells.getFirst().character()) {
      case " " -> "";
      case "─" -> rectangle(run.x, run.y + HEIGHT / 2, run.width(), 1, pen.ink());
      case "│" -> rectangle(run.x + WIDTH / 2, run.y, 1, HEIGHT, pen.ink());
      default ->
          "<text x=\"%d\" y=\"%d\" textLength=\"%d\" lengthAdjust=\"spacingAndGlyphs\" fill=\"%s\"%s%s>%s</text>\n"
              .formatted(
                  run.x,
                  run.y + BASELINE,
                  run.width(),
                  pen.ink(),
                  pen.isBold() ? " font-weight=\"bold\"" : "",
                  pen.isItalic() ? " font-style=\"italic\"" : "",
                  run.text().replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"));
    };
  }

  private static String rectangle(int x, int y, int width, int height, String colour) {
    return "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"%s\"/>\n"
        .formatted(x, y, width, height, colour);
  }
}
