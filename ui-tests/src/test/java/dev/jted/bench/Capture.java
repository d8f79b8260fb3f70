package dev.jted.bench;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A true-colour screen of narrow characters, as {@code tmux capture-pane -e -N} prints it. */
final class Capture {
  private static final Pattern PIECE = Pattern.compile("\033\\[([0-9;]*)m|.");

  /** For cells that the program leaves to the terminal: Catppuccin Mocha's. */
  static final Pen PLAIN = new Pen("#cdd6f4", "#1e1e2e", false, false);

  record Pen(String ink, String paper, boolean isBold, boolean isItalic) {
    private Pen after(int code, Iterator<Integer> rest) {
      return switch (code) {
        case 0 -> PLAIN;
        case 1, 22 -> new Pen(ink, paper, code == 1, isItalic);
        case 3, 23 -> new Pen(ink, paper, isBold, code == 3);
        case 38, 39 -> new Pen(code == 38 ? colour(rest) : PLAIN.ink, paper, isBold, isItalic);
        case 48, 49 -> new Pen(ink, code == 48 ? colour(rest) : PLAIN.paper, isBold, isItalic);
        default -> throw new Failure("the picture cannot show the text attribute " + code);
      };
    }

    private static String colour(Iterator<Integer> rest) {
      Failure.check(rest.next() == 2, "the picture needs true colour");
      return "#%02x%02x%02x".formatted(rest.next(), rest.next(), rest.next());
    }
  }

  record Cell(String character, Pen pen) {}

  private Capture() {}

  /** A pen carries on from row to row, and fills a row that stops short. */
  static List<List<Cell>> rows(String captured, int columns) {
    var rows = new ArrayList<List<Cell>>();
    Pen pen = PLAIN;
    for (String line : captured.lines().toList()) {
      var cells = new ArrayList<Cell>();
      for (Matcher piece = PIECE.matcher(line); piece.find(); ) {
        if (piece.group(1) == null) {
          cells.add(new Cell(piece.group(), pen));
        } else {
          pen = after(pen, piece.group(1));
        }
      }
      while (cells.size() < columns) {
        cells.add(new Cell(" ", pen));
      }
      rows.add(cells);
    }
    return rows;
  }

  private static Pen after(Pen before, String parameters) {
    Iterator<Integer> codes =
        Stream.of(parameters.split(";", -1)).map(code -> Integer.valueOf("0" + code)).iterator();
    Pen pen = before;
    while (codes.hasNext()) {
      pen = pen.after(codes.next(), codes);
    }
    return pen;
  }
}
