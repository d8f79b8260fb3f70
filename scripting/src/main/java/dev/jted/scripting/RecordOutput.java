package dev.jted.scripting;

import static java.util.Objects.requireNonNull;

import dev.jted.scripting.Rewritten.Nature;
import dev.jted.scripting.Segment.SegmentKind;
import dev.jted.scripting.data.BadRecord;
import dev.jted.scripting.table.EditedRecord;
import dev.jted.scripting.table.TableShape;
import dev.jted.scripting.table.TableWriter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes what became of each segment. The header, titles and empty lines stay if records do, and go
 * if the script prints values, so they wait for the first result that tells which. That result also
 * settles a table's columns.
 */
final class RecordOutput {
  /** Past this many, the dropped records are let go, and the header is written late. */
  private static final int MOST_WAITING = 10_000;

  private record Waiting(Segment segment, Outcome outcome) {}

  private final RecordUse use;
  private final boolean takesAllRows;
  private final boolean hasPlainValues;
  private final Consumer<Portion> out;
  private final List<Waiting> waiting = new ArrayList<>();
  private int waitingDrops;
  private boolean anyUndefined;
  private boolean anyRefused;
  private boolean isSettled;
  private boolean keepsRecords;
  private String newline = "";
  private @Nullable TableShape table;
  private @Nullable TableWriter writer;

  RecordOutput(Program program, Consumer<Portion> out) {
    this.use = program.use();
    this.takesAllRows = program.unit() == Unit.ROWS;
    this.hasPlainValues = program.options().hasPlainValues;
    this.out = out;
    this.isSettled = !program.options().printsLines();
  }

  /** Takes the segments in order. Throws {@link ScriptException.Unchecked} for a bad record. */
  void accept(Segment segment, Outcome outcome) {
    newline = newline.isEmpty() ? segment.ending() : newline;
    table = table == null || table.columns().isEmpty() ? segment.table() : table;
    if (!isSettled && !(outcome instanceof Outcome.Unseen) && !isDropped(outcome)) {
      settle(outcome);
    }
    if (isSettled || (waiting.isEmpty() && !segment.isChosen() && !mayChangeColumns())) {
      write(segment, outcome);
    } else {
      hold(segment, outcome);
    }
  }

  /** Decides by a result that is not dropped, ahead of the segments. */
  void settle(Outcome first, TableShape shape) {
    table = shape;
    if (!isSettled) {
      settle(first);
    }
  }

  void finish() {
    if (!isSettled) {
      boolean printsNothing = use.printsValues() || (anyUndefined && !anyRefused);
      settle(printsNothing ? Outcome.DROPPED : new Outcome.KeptRecords(List.of()));
    }
  }

  private void hold(Segment segment, Outcome outcome) {
    waiting.add(new Waiting(segment, outcome));
    if (outcome instanceof Outcome.Printed(List<String> none)) {
      anyUndefined |= Replacement.isUndefined(none);
      anyRefused |= !Replacement.isUndefined(none);
      if (++waitingDrops > MOST_WAITING) {
        waiting.removeIf(held -> isDropped(held.outcome));
        waitingDrops = 0;
        out.accept(new Portion(segment.through(), "", anyRefused ? Nature.KEPT : Nature.UNDEFINED));
      }
    }
  }

  private void settle(Outcome first) {
    isSettled = true;
    keepsRecords = !(first instanceof Outcome.Printed);
    if (table != null) {
      List<String> columns =
          first instanceof Outcome.KeptRecords kept
              ? columnsAfter(table, kept.records())
              : table.columns();
      writer = new TableWriter(table, columns);
    }
    waiting.forEach(held -> write(held.segment, held.outcome));
    waiting.clear();
  }

  /** A column that the script assigns by name is there even if the first record does not get it. */
  private List<String> columnsAfter(TableShape shape, List<EditedRecord> records) {
    List<String> found = TableWriter.columnsOf(shape, records);
    if (takesAllRows) {
      boolean onlyAdds =
          !use.replacesUnit() && records.stream().allMatch(record -> record.source() == null);
      return onlyAdds
          ? Stream.concat(shape.columns().stream(), found.stream()).distinct().toList()
          : found;
    }
    var columns = new LinkedHashSet<>(found);
    columns.retainAll(shape.columns());
    use.assigned().forEach(key -> columns.add(RowObjects.nameOf(key, shape.columns())));
    use.deleted().stream()
        .map(key -> RowObjects.nameOf(key, shape.columns()))
        .filter(name -> records.isEmpty() || !found.contains(name))
        .forEach(columns::remove);
    columns.addAll(records.isEmpty() ? List.of() : found);
    return List.copyOf(columns);
  }

  private boolean mayChangeColumns() {
    return table != null
        && (use.edits() || use.mayWrite())
        && !(use.usesOnlyItsKeys()
            && use.deleted().isEmpty()
            && table.columns().containsAll(use.assigned()));
  }

  private void write(Segment segment, Outcome outcome) {
    try {
      out.accept(portionOf(segment, outcome));
    } catch (BadRecord e) {
      throw new ScriptException.Unchecked(ScriptException.of(e, segment.number()));
    }
  }

  private Portion portionOf(Segment segment, Outcome outcome) {
    return switch (outcome) {
      case Outcome.Printed(List<String> lines) ->
          Portion.printed(
              segment.through(), lines, hasPlainValues ? "\n" : segment.ending(), newline());
      case Outcome.KeptJson json -> kept(segment, json.text());
      case Outcome.KeptRecords(List<EditedRecord> records) -> kept(segment, textOf(records));
      case Outcome.Unseen _ ->
          stays(segment)
              ? kept(segment, underNewColumns(segment))
              : Portion.nothing(segment.through());
    };
  }

  private static Portion kept(Segment segment, String text) {
    return new Portion(segment.through(), text.concat(segment.ending()), Nature.KEPT);
  }

  private String textOf(List<EditedRecord> records) {
    TableWriter columns = requireNonNull(writer);
    if (!takesAllRows) {
      records.forEach(columns::requireSameColumns);
    }
    return records.size() == 1
        ? columns.write(records.getFirst())
        : String.join(newline(), records.stream().map(columns::write).toList());
  }

  /** Whether a segment that the script did not run on is written. */
  private boolean stays(Segment segment) {
    return switch (segment.kind()) {
      case RECORD -> true;
      case HEADER, FILLER -> keepsRecords || !segment.isChosen();
      case REPEAT -> false;
    };
  }

  private String underNewColumns(Segment segment) {
    if (writer == null || writer.keepsColumns() || segment.kind() == SegmentKind.FILLER) {
      return segment.text();
    }
    if (segment.kind() == SegmentKind.HEADER) {
      return writer.header(segment.text());
    }
    TableShape shape = requireNonNull(segment.table());
    if (!writer.hasColumnsOf(shape)) {
      throw new BadRecord(
          "The script deletes a column, but does not run on this record. Run it on the whole table");
    }
    return writer.write(EditedRecord.untouched(shape, shape.read(segment.text())));
  }

  private String newline() {
    return newline.isEmpty() ? "\n" : newline;
  }

  private static boolean isDropped(Outcome outcome) {
    return outcome instanceof Outcome.Printed printed && printed.lines().isEmpty();
  }
}
