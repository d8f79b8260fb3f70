package dev.jted.scripting;

import static java.util.Objects.requireNonNull;

import dev.jted.scripting.RowObjects.RowSource;
import dev.jted.scripting.data.BadRecord;
import dev.jted.scripting.data.Datum;
import dev.jted.scripting.table.EditedRecord;
import dev.jted.scripting.table.RawRecord;
import dev.jted.scripting.table.TableShape;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a script on {@code row} or on {@code rows}, and reads its result as records or as values.
 */
final class TableEvaluator implements Evaluator {
  private final Program program;
  private final RecordUse use;
  private final LineFunction.Started function;
  private final DirectValues values;
  private final Options options;
  private @Nullable RowObjects objects;
  private RecentOutcomes recent = new RecentOutcomes(false);

  /** The cells of the input that look like formulas, which {@code --to} leaves as they are. */
  private final Set<String> formulas = new HashSet<>();

  TableEvaluator(Program program, LineFunction.Started function) {
    this.program = program;
    this.use = program.use();
    this.function = function;
    this.values = function.values();
    this.options = program.options();
  }

  @Override
  public Outcome evaluate(Segment segment) {
    formulas.clear();
    RawRecord record = read(segment);
    RowObjects maker = requireNonNull(objects);
    List<String> cells = maker.cellsOf(record);
    Outcome outcome = recent.find(cells);
    if (outcome instanceof Outcome.KeptRecords earlier) {
      return new Outcome.KeptRecords(List.of(earlier.records().getFirst().appliedTo(record)));
    }
    if (outcome == null) {
      values.forgetSources();
      outcome = run(maker.make(record, cells), segment.number());
      recent.keep(cells, outcome, segment.text().length());
    }
    return outcome;
  }

  /** The object for one of {@code rows}. */
  Object objectOf(Segment segment) {
    RawRecord record = read(segment);
    RowObjects maker = requireNonNull(objects);
    return maker.make(record, maker.cellsOf(record));
  }

  /** Sets the table of the records to come, and of those that the script makes. */
  @SuppressWarnings("ReferenceEquality") // Asked for each record, and each file has one shape.
  void expect(@Nullable TableShape table) {
    if (table != null && (objects == null || objects.table() != table)) {
      objects = new RowObjects(table, program, function);
      recent = new RecentOutcomes(program.dependsOnItsKeysAlone());
    }
  }

  private RawRecord read(Segment segment) {
    TableShape table = requireNonNull(segment.table());
    expect(table);
    RawRecord record = table.read(segment.text());
    if (options.tableSeparator != null) {
      record.values().stream().filter(Printer::looksLikeAFormula).forEach(formulas::add);
      table.columns().stream().filter(Printer::looksLikeAFormula).forEach(formulas::add);
    }
    return record;
  }

  /** Runs the script on a record's object, or on an array of them. */
  Outcome run(Object unit, long lineNumber) {
    Object result = function.invoke(unit, lineNumber);
    if (options.end != null) {
      return Outcome.DROPPED;
    }
    if (use.edits()) {
      if (program.isExplicit() && DirectValues.isRefusal(result)) {
        return Outcome.DROPPED;
      }
      boolean returnsRecords =
          program.isExplicit() && program.unit() == Unit.ROWS && listsRecords(result);
      return kept(returnsRecords ? result : function.unitAfter(unit), unit);
    }
    if (DirectValues.isRefusal(result)) {
      return Outcome.DROPPED;
    }
    if (DirectValues.isTrue(result) || (DirectValues.isUndefined(result) && use.mayEdit())) {
      return kept(unit, unit);
    }
    return isRecord(result) || listsRecords(result)
        ? kept(result, unit)
        : printed(values.read(result));
  }

  private Outcome kept(Object result, Object unit) {
    List<Object> items = DirectValues.itemsOf(result);
    if (options.tableSeparator != null || objects == null) {
      Stream<Datum> records = (items == null ? List.of(result) : items).stream().map(values::read);
      return printed(new Datum.Elements(records.map(RowObjects::asExported).toList(), null));
    }
    if (items == null) {
      return new Outcome.KeptRecords(List.of(recordOf(result, unit)));
    }
    List<EditedRecord> records = new ArrayList<>(items.size());
    for (Object item : items) {
      if (!DirectValues.isRefusal(item) && !DirectValues.isUndefined(item)) {
        records.add(recordOf(item, unit));
      }
    }
    return records.isEmpty() ? Outcome.DROPPED : new Outcome.KeptRecords(records);
  }

  /** An object that takes the place of {@code row} counts as an edit of it. */
  private EditedRecord recordOf(Object row, Object unit) {
    boolean isOwn = isRecord(row);
    RowSource source =
        values.sourceOf(isOwn ? row : unit) instanceof RowSource known ? known : null;
    if (source != null && isOwn && !use.mayWrite()) {
      return EditedRecord.untouched(source.maker().table(), source.record());
    }
    if (!(values.read(row) instanceof Datum.Members members)) {
      throw new BadRecord("A record of a table is an object, such as {name: 'Ann'}");
    }
    return source == null
        ? requireNonNull(objects).recordOf(members, null)
        : source.maker().recordOf(members, source.record());
  }

  private Outcome printed(Datum value) {
    var printer = new Printer(options, program.unit() == Unit.ROWS);
    return new Outcome.Printed(function.mend(printer.linesOf(value, formulas::contains)));
  }

  private boolean isRecord(Object value) {
    return values.sourceOf(value) != null;
  }

  /** An empty array from {@code rows} is what a filter leaves. */
  private boolean listsRecords(Object value) {
    List<Object> items = DirectValues.itemsOf(value);
    return items != null && (items.isEmpty() || items.stream().anyMatch(this::isRecord));
  }
}
