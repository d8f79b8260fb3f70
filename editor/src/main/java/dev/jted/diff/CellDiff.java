package dev.jted.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Marks the cells in which two versions of a table's line differ. It sees one line at a time, so
 * the part of a quoted cell that began on an earlier line is split like any other text.
 */
public record CellDiff(String separator) implements DiffListing.ChangeMarker {
  private record Cell(int from, int to, String text) {}

  @Override
  public void mark(DiffLine removed, DiffLine added) {
    List<Cell> old = cellsOf(removed.text());
    List<Cell> fresh = cellsOf(added.text());
    for (Hunk hunk : compare(old, fresh)) {
      mark(removed, old.subList(hunk.oldFrom(), hunk.oldTo()));
      mark(added, fresh.subList(hunk.newFrom(), hunk.newTo()));
    }
  }

  /** Column by column, unless a column has come or gone. */
  private static List<Hunk> compare(List<Cell> old, List<Cell> fresh) {
    if (old.size() != fresh.size()) {
      return Diff.hunks(
          old.stream().map(Cell::text).toList(), fresh.stream().map(Cell::text).toList());
    }
    return IntStream.range(0, old.size())
        .filter(i -> !old.get(i).text.equals(fresh.get(i).text))
        .mapToObj(i -> new Hunk(i, i + 1, i, i + 1))
        .toList();
  }

  private static void mark(DiffLine line, List<Cell> cells) {
    cells.forEach(cell -> line.marked().set(cell.from, cell.to));
  }

  private List<Cell> cellsOf(String line) {
    var cells = new ArrayList<Cell>();
    for (int from = 0; from <= line.length(); from = cells.getLast().to + separator.length()) {
      int next = line.indexOf(separator, afterQuotes(line, from));
      int to = next < 0 ? line.length() : next;
      cells.add(new Cell(from, to, line.substring(from, to)));
    }
    return cells;
  }

  /** The index after the quoted text that a cell starts with, or its start if it has none. */
  private int afterQuotes(String line, int start) {
    int at = start;
    while (line.startsWith(" ", at) && !line.startsWith(separator, at)) {
      at++;
    }
    // A doubled quote reads as the end of one quoted part and the start of the next.
    while (line.startsWith("\"", at)) {
      int closing = line.indexOf('"', at + 1);
      at = closing < 0 ? line.length() : closing + 1;
    }
    return at;
  }
}
