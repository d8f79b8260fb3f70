package dev.jted.scripting;

import static java.util.Objects.requireNonNull;

import dev.jted.scripting.data.BadRecord;
import dev.jted.scripting.data.Datum;
import dev.jted.scripting.data.Datum.Constant;
import dev.jted.scripting.json.CompactJson;
import dev.jted.scripting.table.DecimalMark;
import dev.jted.scripting.table.EditedRecord;
import dev.jted.scripting.table.RawRecord;
import dev.jted.scripting.table.TableShape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes the objects that a script sees for the records of one table, and finds what it has changed
 * in them. They have only the columns that the script can reach.
 */
final class RowObjects {
  /** Where an object came from. */
  record RowSource(RowObjects maker, RawRecord record) {}

  private record Column(String name, Object key, int index, boolean isNumeric, boolean isJoined) {}

  private static final List<String> NUMBER_TESTS =
      List.of("isNaN", "isFinite", "isInteger", "parseInt", "parseFloat");

  private final TableShape table;
  private final LineFunction.Started function;
  private final DirectValues values;
  private final boolean calculates;

  /** Whether the script itself deals with cells that are no numbers. */
  private final boolean expectsText;

  private final List<Column> given = new ArrayList<>();
  private final Map<String, Column> byName = new HashMap<>();
  private final Object prototype;
  private final @Nullable Object wrapper;

  RowObjects(TableShape table, Program program, LineFunction.Started function) {
    this.table = table;
    this.function = function;
    this.values = function.values();
    RecordUse use = program.use();
    List<String> names = table.columns();
    Set<String> reached = program.keys() == null ? Set.copyOf(names) : namesOf(use.keys());
    Set<String> numeric = namesOf(use.numeric());
    Set<String> joined = namesOf(use.joined());
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      if (reached.contains(name)) {
        given.add(
            new Column(
                name, DirectValues.string(name), i, numeric.contains(name), joined.contains(name)));
        byName.put(name, given.getLast());
      }
    }
    this.calculates = !Collections.disjoint(numeric, names);
    this.expectsText =
        NUMBER_TESTS.stream()
            .anyMatch(name -> program.requires(name) || program.properties().contains(name));
    var arguments = new ArrayList<>(List.of(table.describe()));
    arguments.addAll(names);
    List<Object> shared =
        requireNonNull(DirectValues.itemsOf(function.callModule("row.js", arguments)));
    boolean needsTraps =
        (isListedOutOfOrder(names) && program.keys() == null)
            || use.deletesAnyKey()
            || !names.containsAll(use.deleted());
    this.prototype = shared.get(0);
    this.wrapper = needsTraps ? shared.get(1) : null;
  }

  /** The name of the column that a key stands for, as row.js finds it. */
  static String nameOf(String key, List<String> columns) {
    if (columns.contains(key) || !key.matches("-?\\d{1,9}")) {
      return key;
    }
    int index = Integer.parseInt(key) + (key.startsWith("-") ? columns.size() : 0);
    return index >= 0 && index < columns.size() ? columns.get(index) : key;
  }

  TableShape table() {
    return table;
  }

  /** The cells that the script is given. */
  List<String> cellsOf(RawRecord record) {
    if (calculates && record.isTotal()) {
      function.warnOnce(
          "total",
          "The record \"%s\" looks like a total, and is counted like any other"
              .formatted(record.value(0)));
    }
    var cells = new ArrayList<String>(given.size());
    for (Column column : given) {
      cells.add(cell(record, column));
    }
    return cells;
  }

  Object make(RawRecord record, List<String> cells) {
    Object row = values.object(prototype);
    for (int i = 0; i < cells.size(); i++) {
      values.put(row, given.get(i).key, DirectValues.string(cells.get(i)));
    }
    row = wrapper == null ? row : function.call(wrapper, row);
    values.remember(row, new RowSource(this, record));
    return row;
  }

  /** The record with these members. Its source is null if the script made it. */
  EditedRecord recordOf(Datum.Members members, @Nullable RawRecord source) {
    var changes = new LinkedHashMap<String, String>(4);
    int present = 0;
    for (Map.Entry<String, Datum> member : members.values().entrySet()) {
      Column column = source == null ? null : byName.get(member.getKey());
      present += column == null ? 0 : 1;
      String plain = textOf(member.getKey(), member.getValue());
      if (source == null || column == null || !plain.equals(cell(source, column))) {
        boolean isNumber =
            member.getValue() instanceof Datum.Numeral
                || (calculates && (column == null || column.isNumeric));
        changes.put(
            column == null ? function.mend(member.getKey()) : column.name,
            function.mend(isNumber ? table.decimalMark().fromPlain(plain) : plain));
      }
    }
    Set<String> deleted = Set.of();
    if (source != null && present < given.size()) {
      deleted = new HashSet<>(byName.keySet());
      deleted.removeAll(members.values().keySet());
    }
    return new EditedRecord(table, source, changes, deleted);
  }

  /** For {@code --to}, which writes no header for a table that had none. */
  static Datum asExported(Datum row) {
    return row instanceof Datum.Members(var cells, RowSource source)
            && !source.maker.table.hasHeader()
        ? new Datum.Elements(List.copyOf(cells.values()), null)
        : row;
  }

  private String cell(RawRecord record, Column column) {
    String value = record.value(column.index);
    if (column.isJoined && DecimalMark.isNumber(value)) {
      function.warnOnce(
          "joined",
          "The cells of %s are strings, so + joins digits to them. To add, put a + before the cell"
              .formatted(column.name));
    }
    String number = column.isNumeric ? table.decimalMark().toPlain(value) : value;
    if (number == null && !expectsText) {
      function.warnOnce(
          "no number",
          "The script calculates with the column %s, but \"%.40s\" there is no number"
              .formatted(column.name, value));
    }
    return number == null ? value : number;
  }

  private Set<String> namesOf(Set<String> keys) {
    return keys.stream().map(key -> nameOf(key, table.columns())).collect(Collectors.toSet());
  }

  /** JavaScript lists keys that are numbers first, and in rising order. */
  private static boolean isListedOutOfOrder(List<String> names) {
    return IntStream.range(0, names.size())
        .anyMatch(
            i ->
                names.get(i).matches("\\d+")
                    && !(names.get(i).equals(String.valueOf(i))
                        && (i == 0 || names.get(i - 1).matches("\\d+"))));
  }

  private static String textOf(String column, Datum value) {
    return switch (value) {
      case Datum.Chars chars -> chars.value();
      case Datum.Numeral number when !number.isFinite() ->
          throw new BadRecord(
              "The script made %s for the column %s, as from a cell that is no number"
                  .formatted(number.spelling(), column));
      case Constant.NULL, Constant.UNDEFINED -> "";
      default -> CompactJson.of(value);
    };
  }
}
