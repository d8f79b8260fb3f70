package dev.jted.scripting;

import dev.jted.scripting.Rewritten.Nature;
import dev.jted.scripting.data.BadRecord;
import dev.jted.scripting.json.JsonNode;
import dev.jted.scripting.json.JsonNode.JsonEntry;
import dev.jted.scripting.json.JsonReader;
import dev.jted.scripting.table.CsvDialect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Writes the records that {@link Printer} gives for {@code --to} as a table. */
final class ExportStage implements Stage {
  /** The header has the keys of so many records. */
  private static final int SAMPLE = 1000;

  private final CsvDialect dialect;
  private final Iterator<Line> records;
  private final Consumer<Portion> out;
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private boolean hasBegun;

  ExportStage(String separator, Iterator<Line> records, Consumer<Portion> out) {
    this.dialect = new CsvDialect(separator, false);
    this.records = records;
    this.out = out;
  }

  @Override
  public boolean advance() throws ScriptException {
    if (!records.hasNext()) {
      return false;
    }
    if (hasBegun) {
      write(records.next());
      return true;
    }
    hasBegun = true;
    var sample = new ArrayList<Line>();
    do {
      sample.add(records.next());
      JsonNode record = parse(sample.getLast());
      if (record.type() == JsonNode.JsonType.OBJECT) {
        record.entries().forEach(member -> columns.putIfAbsent(member.key(), columns.size()));
      }
    } while (!columns.isEmpty() && sample.size() < SAMPLE && records.hasNext());
    if (!columns.isEmpty()) {
      print(-1, List.copyOf(columns.keySet()));
    }
    for (Line line : sample) {
      write(line);
    }
    return true;
  }

  private void write(Line line) throws ScriptException {
    JsonNode record = parse(line);
    if (record.type() != JsonNode.JsonType.OBJECT) {
      print(line.number(), record.entries().stream().map(ExportStage::cellOf).toList());
      return;
    }
    var cells = new String[columns.size()];
    Arrays.fill(cells, "");
    for (JsonEntry member : record.entries()) {
      Integer column = columns.get(member.key());
      if (column == null) {
        String cause =
            "The key %s is not in the header, which has those of the first 1,000 records. Give it to the first record too"
                .formatted(member.key());
        throw ScriptException.of(new BadRecord(cause), line.number());
      }
      cells[column] = cellOf(member);
    }
    print(line.number(), List.of(cells));
  }

  private void print(long through, List<String> cells) {
    String text =
        cells.stream()
            .map(cell -> dialect.cellOf(cell, false))
            .collect(Collectors.joining(dialect.separator()));
    out.accept(new Portion(through, (text.isEmpty() ? "\"\"" : text) + "\n", Nature.COMPUTED));
  }

  private static JsonNode parse(Line line) {
    return JsonReader.read(line.text()).getFirst();
  }

  private static String cellOf(JsonEntry entry) {
    return switch (entry.value().type()) {
      case STRING -> entry.value().string();
      case NULL -> "";
      default -> entry.value().spelling();
    };
  }
}
