package dev.jted.scripting;

import java.util.Collections;
import java.util.List;
import java.util.Set;

/** What a transform is given at a time. The names that its script uses decide. */
public enum Unit {
  /** Each line. */
  LINE(),
  /** Each line, and its fields. */
  FIELDS("fields"),
  /** Each selection. Where there are none, the whole text is one. */
  SELECTION("selection", "index"),
  /** All lines at once, as one string. */
  TEXT("text"),
  /** All lines at once, as an array. */
  LINES("lines"),
  /** Each record of a table. */
  ROW("row"),
  /** All records of a table at once, as an array. */
  ROWS("rows"),
  /** Each top-level value of JSON or JSON Lines. */
  JSON("json");

  @SuppressWarnings("ImmutableEnumChecker") // From List.of.
  private final List<String> names;

  Unit(String... names) {
    this.names = List.of(names);
  }

  /** Whether the script runs line by line, and so on a text of any size. */
  public boolean isPerLine() {
    return this == LINE || this == FIELDS;
  }

  /** Whether the script is given the records of a table or of JSON, which may span lines. */
  public boolean isStructured() {
    return this == ROW || this == ROWS || this == JSON;
  }

  /** Whether the script is given one line or record after another, and never the whole text. */
  public boolean isStreamed() {
    return isPerLine() || this == ROW || this == JSON;
  }

  /** The variables that choose this unit. */
  List<String> names() {
    return names;
  }

  /** The first unit that one of the names chooses. */
  static Unit chosenBy(Set<String> names) {
    for (Unit unit : values()) {
      if (!Collections.disjoint(unit.names, names)) {
        return unit;
      }
    }
    return LINE;
  }
}
