package dev.jted.scripting;

import dev.jted.scripting.data.BadRecord;
import dev.jted.scripting.data.Datum;
import dev.jted.scripting.data.Datum.Constant;
import dev.jted.scripting.json.CompactJson;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Turns a script's value into lines. For {@code --to} each line is one record as JSON, which {@link
 * ExportStage} then writes under a header.
 *
 * @param isWhole whether the value stands for the whole text, so that an array lists records and
 *     not the cells of one
 */
record Printer(Options options, boolean isWhole) {
  /** What a spreadsheet takes for the start of a formula. */
  private static final String FORMULA_SIGNS = "=+-@\t\r";

  private static final Pattern SIGNED_NUMBER =
      Pattern.compile("[-+][\\d.,]*\\d(?:[eE][-+]?\\d+|%)?");

  /** The lines for a value. {@code isUntouched} tells a cell of the input from a computed one. */
  List<String> linesOf(Datum value, Predicate<String> isUntouched) {
    var lines = new ArrayList<String>(1);
    if (options.tableSeparator == null) {
      print(value, lines);
    } else if (value instanceof Datum.Elements list && (isWhole || listsRecords(list))) {
      list.values().forEach(record -> export(record, isUntouched, lines));
    } else {
      export(value, isUntouched, lines);
    }
    return lines.isEmpty() && holdsUndefined(value) ? Replacement.UNDEFINED : lines;
  }

  static boolean looksLikeAFormula(String cell) {
    return cell.length() > 1
        && FORMULA_SIGNS.indexOf(cell.charAt(0)) >= 0
        && !SIGNED_NUMBER.matcher(cell).matches();
  }

  private static void print(Datum value, List<String> lines) {
    switch (value) {
      case Datum.Chars chars -> lines.add(chars.value());
      case Datum.Numeral number -> lines.add(number.spelling());
      case Datum.Members object -> lines.add(CompactJson.of(object));
      case Datum.Elements list -> list.values().forEach(item -> print(item, lines));
      case Constant.TRUE ->
          throw new BadRecord(
              "The transform returned true in an array. To keep some items, use filter; to print it, String");
      case Constant _ -> {}
    }
  }

  private void export(Datum record, Predicate<String> isUntouched, List<String> lines) {
    Predicate<String> stays =
        cell -> options.allowsFormulas || !looksLikeAFormula(cell) || isUntouched.test(cell);
    switch (record) {
      case Datum.Members object -> {
        var cells = new LinkedHashMap<String, Datum>();
        object
            .values()
            .forEach(
                (key, cell) -> cells.put(stays.test(key) ? key : "'" + key, cellOf(cell, stays)));
        lines.add(CompactJson.of(new Datum.Members(cells, object.source())));
      }
      case Datum.Elements list ->
          lines.add(
              CompactJson.of(
                  new Datum.Elements(
                      list.values().stream().map(cell -> cellOf(cell, stays)).toList(),
                      list.source())));
      case Constant.FALSE, Constant.NULL, Constant.UNDEFINED -> {}
      default ->
          lines.add(CompactJson.of(new Datum.Elements(List.of(cellOf(record, stays)), null)));
    }
  }

  private static Datum cellOf(Datum value, Predicate<String> stays) {
    return switch (value) {
      case Datum.Chars(String text) when !stays.test(text) -> new Datum.Chars("'" + text);
      case Datum.Numeral number when !number.isFinite() -> new Datum.Chars(number.spelling());
      case Constant.UNDEFINED -> Constant.NULL;
      default -> value;
    };
  }

  private static boolean listsRecords(Datum.Elements list) {
    return list.values().isEmpty()
        || (list.values().stream().allMatch(item -> isContainer(item) || item instanceof Constant)
            && list.values().stream().anyMatch(Printer::isContainer));
  }

  private static boolean isContainer(Datum value) {
    return value instanceof Datum.Members || value instanceof Datum.Elements;
  }

  private static boolean holdsUndefined(Datum value) {
    return value == Constant.UNDEFINED
        || (value instanceof Datum.Elements list
            && list.values().stream().anyMatch(Printer::holdsUndefined));
  }
}
