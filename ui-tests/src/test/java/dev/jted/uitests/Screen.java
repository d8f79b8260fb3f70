package dev.jted.uitests;

import dev.jted.text.Cells;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a terminal showed at one moment. Indent guides and the scroll mark read as the blanks that
 * they stand on.
 */
final class Screen {
  private static final Pattern PIECE = Pattern.compile("\033\\[([0-9;:]*)m|[^\033]+");

  private final List<String> drawn = new ArrayList<>();
  private final List<String> rows = new ArrayList<>();
  private final List<List<Style>> styles = new ArrayList<>();
  private final Place cursor;
  private final boolean alternate;
  private final boolean ended;

  /** Reads the rows that {@code capture-pane -e} prints. A style carries on from row to row. */
  Screen(List<String> captured, Place cursor, boolean alternate, boolean ended) {
    this.cursor = cursor;
    this.alternate = alternate;
    this.ended = ended;
    Style style = Style.DEFAULT;
    for (String line : captured) {
      var text = new StringBuilder();
      var cells = new ArrayList<Style>();
      for (Matcher piece = PIECE.matcher(line); piece.find(); ) {
        if (piece.group(1) != null) {
          style = style.after(piece.group(1));
        } else {
          text.append(piece.group());
          cells.addAll(Collections.nCopies(Cells.width(piece.group()), style));
        }
      }
      drawn.add(text.toString().stripTrailing());
      rows.add(drawn.getLast().replaceAll("[▏┊▐]", " ").stripTrailing());
      styles.add(cells);
    }
  }

  /** The rows, without their trailing blanks. */
  List<String> rows() {
    return List.copyOf(rows);
  }

  /** A row from the top, or from the bottom if negative: -1 is the last. */
  String row(int index) {
    return rows.get(index < 0 ? rows.size() + index : index);
  }

  String text() {
    return String.join("\n", rows);
  }

  /** The text with its indent guides and scroll marks. */
  String drawn() {
    return String.join("\n", drawn);
  }

  boolean contains(String text) {
    return text().contains(text);
  }

  /** Where a text is shown within a row, in reading order. */
  List<Place> findAll(String text) {
    var places = new ArrayList<Place>();
    for (int row = 0; row < rows.size(); row++) {
      String line = rows.get(row);
      for (int i = line.indexOf(text); i >= 0; i = line.indexOf(text, i + text.length())) {
        places.add(new Place(Cells.width(line.substring(0, i)), row));
      }
    }
    return places;
  }

  int count(String text) {
    return findAll(text).size();
  }

  /** Where a text first starts. It must be on the screen. */
  Place find(String text) {
    return findAll(text).stream()
        .findFirst()
        .orElseThrow(() -> new AssertionError("No \"" + text + "\" on" + this));
  }

  String rowWith(String text) {
    return row(find(text).row());
  }

  Style styleAt(Place place) {
    List<Style> cells = styles.get(place.row());
    return place.column() < cells.size() ? cells.get(place.column()) : Style.DEFAULT;
  }

  /** The style of a text's first cell. */
  Style styleOf(String text) {
    return styleAt(find(text));
  }

  Place cursor() {
    return cursor;
  }

  /** Whether a full-screen program has the terminal. */
  boolean alternate() {
    return alternate;
  }

  /** Whether the program has ended, so that nothing more will be drawn. */
  boolean ended() {
    return ended;
  }

  @Override
  public String toString() {
    return "\n┌── cursor at "
        + cursor
        + (ended ? ", program ended" : "")
        + "\n│"
        + String.join("\n│", rows)
        + "\n└──";
  }
}
