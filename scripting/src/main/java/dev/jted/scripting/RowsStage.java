package dev.jted.scripting;

import static java.util.Objects.requireNonNull;

import dev.jted.scripting.Rewritten.Nature;
import dev.jted.scripting.Segment.SegmentKind;
import dev.jted.scripting.table.EditedRecord;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;

/**
 * Runs a script once, on {@code rows}. The records that it gives fill the places of those that it
 * was given, so that empty rows, and records outside the scope, stay where they are.
 */
final class RowsStage implements Stage {
  private final LineFunction.Started function;
  private final Segments source;
  private final Consumer<Portion> out;
  private final StringBuilder text = new StringBuilder();
  private Nature nature = Nature.KEPT;

  RowsStage(LineFunction.Started function, Segments source, Consumer<Portion> out) {
    this.function = function;
    this.source = source;
    this.out = out;
  }

  @Override
  public boolean advance() throws ScriptException {
    var segments = new ArrayList<Segment>();
    source.forEachRemaining(segments::add);
    List<Segment> records = segments.stream().filter(Segment::isGiven).toList();
    Outcome result = evaluate(records, segments);
    var output = new RecordOutput(function.program(), this::collect);
    boolean isDropped = result instanceof Outcome.Printed printed && printed.lines().isEmpty();
    if (!isDropped && !records.isEmpty()) {
      output.settle(result, requireNonNull(records.getFirst().table()));
    }
    Outcome[] outcomes = share(result, records);
    int next = 0;
    for (Segment segment : segments) {
      output.accept(segment, segment.isGiven() ? outcomes[next++] : Outcome.UNSEEN);
    }
    if (records.isEmpty()) {
      output.accept(placeAfter(segments), result);
    }
    output.finish();
    out.accept(new Portion(Portion.ALL, text.toString(), nature));
    return false;
  }

  private Outcome evaluate(List<Segment> records, List<Segment> segments) throws ScriptException {
    var evaluator = new TableEvaluator(function.program(), function);
    var rows = new Object[records.size()];
    for (int i = 0; i < rows.length; i++) {
      Segment record = records.get(i);
      rows[i] = function.attempt(record, () -> true, () -> evaluator.objectOf(record));
    }
    Segment first = records.isEmpty() ? placeAfter(segments) : records.getFirst();
    try {
      return function.attempt(
          first,
          () -> true,
          () -> {
            evaluator.expect(first.table());
            return evaluator.run(function.values().array(rows), first.number());
          });
    } catch (ScriptException e) {
      throw e.atInputLine(-1);
    }
  }

  private void collect(Portion portion) {
    if (!portion.text().isEmpty() && !text.isEmpty() && text.charAt(text.length() - 1) != '\n') {
      text.append('\n');
    }
    text.append(portion.text());
    nature = portion.nature() == Nature.KEPT ? nature : portion.nature();
  }

  /** Where the result goes in a table that has no records. */
  private static Segment placeAfter(List<Segment> segments) {
    Segment last = segments.isEmpty() ? null : segments.getLast();
    long number = last == null ? 0 : last.through();
    return new Segment(
        SegmentKind.RECORD,
        number,
        number,
        "",
        last == null ? "\n" : last.ending(),
        last == null ? null : last.table(),
        true,
        false,
        null);
  }

  /** A record keeps its own place if the order is the same, and else takes the next free one. */
  private static Outcome[] share(Outcome result, List<Segment> places) {
    var outcomes = new Outcome[places.size()];
    boolean isDropped = result instanceof Outcome.Printed printed && printed.lines().isEmpty();
    Arrays.fill(outcomes, isDropped ? result : Outcome.DROPPED);
    if (places.isEmpty()) {
      return outcomes;
    }
    int last = places.size() - 1;
    if (!(result instanceof Outcome.KeptRecords(List<EditedRecord> records))) {
      outcomes[last] = result;
      return outcomes;
    }
    int[] own = ownPlaces(records, places);
    for (int i = 0; i < Math.min(records.size(), places.size()); i++) {
      outcomes[own.length == 0 ? i : own[i]] =
          new Outcome.KeptRecords(records.subList(i, i == last ? records.size() : i + 1));
    }
    return outcomes;
  }

  /** The place that each record came from; none unless all came from one, and in this order. */
  @SuppressWarnings("IdentityHashMapUsage") // A record's text is the very string of its segment.
  private static int[] ownPlaces(List<EditedRecord> records, List<Segment> places) {
    var byText = new IdentityHashMap<String, Integer>();
    for (int i = 0; i < places.size() && records.size() < places.size(); i++) {
      byText.put(places.get(i).text(), i);
    }
    var own = new int[records.size()];
    for (int i = 0; i < own.length; i++) {
      var source = records.get(i).source();
      own[i] = source == null ? -1 : byText.getOrDefault(source.text(), -1);
      if (own[i] <= (i == 0 ? -1 : own[i - 1])) {
        return new int[0];
      }
    }
    return own;
  }
}
