package dev.jted.scripting;

import dev.jted.scripting.data.BadRecord;
import dev.jted.scripting.json.JsonNode;
import dev.jted.scripting.json.JsonReader;
import dev.jted.scripting.table.TableDetection;
import dev.jted.scripting.table.TableShape;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What the start of a text shows of its records, for a title or for completion. It needs no script
 * and no engine, and never fails: what cannot be read is left out.
 */
public final class RecordSample {
  private static final int SAMPLE_VALUES = 200;

  private RecordSample() {}

  /** The names of a table's columns, as {@code row} has them. */
  public static List<String> columns(Origin origin, Iterator<? extends Line> lines) {
    return shapeOf(origin, lines).map(TableShape::columns).orElse(List.of());
  }

  /**
   * The keys of the JSON objects at a path, in the order of the text. An array on the way stands
   * for its items, so {@code ["items"]} gives the keys for {@code json.items[0]}.
   */
  public static List<String> keys(Iterator<? extends Line> lines, List<String> path) {
    var values = new ArrayList<JsonNode>();
    readValues(lines, values);
    var keys = new LinkedHashSet<String>();
    values.forEach(value -> collectKeys(value, path, keys));
    return List.copyOf(keys);
  }

  /** Whether the JSON value at such a path is an array. */
  public static boolean isArray(Iterator<? extends Line> lines, List<String> path) {
    var values = new ArrayList<JsonNode>();
    readValues(lines, values);
    return values.stream().anyMatch(value -> isArray(value, path));
  }

  private static boolean isArray(JsonNode value, List<String> path) {
    boolean isArray = value.type() == JsonNode.JsonType.ARRAY;
    if (path.isEmpty()) {
      return isArray;
    }
    List<String> rest = isArray ? path : path.subList(1, path.size());
    return value.entries().stream()
        .filter(entry -> isArray || entry.key().equals(path.getFirst()))
        .anyMatch(entry -> isArray(entry.value(), rest));
  }

  /** Whether a text is a table by its name, or by the look of its first lines. */
  public static boolean isTable(Origin origin, Iterator<? extends Line> lines) {
    return (origin.path() != null && TableDetection.isNameOfATable(origin.path()))
        || shapeOf(origin, lines).filter(TableShape::isRegular).isPresent();
  }

  /** Whether a text starts with whole JSON values. */
  public static boolean isJson(Iterator<? extends Line> lines) {
    return readValues(lines, new ArrayList<>());
  }

  static Optional<TableShape> shapeOf(
      Origin origin,
      Iterator<? extends Line> lines,
      TableDetection detection,
      Set<String> namesUsed) {
    var buffer = new LineBuffer(lines, _ -> true);
    try {
      return buffer.peek(0) == null
          ? Optional.empty()
          : Optional.of(new TableSegmenter(detection, origin, namesUsed).detect(buffer));
    } catch (BadRecord unreadable) {
      return Optional.empty();
    }
  }

  private static Optional<TableShape> shapeOf(Origin origin, Iterator<? extends Line> lines) {
    return shapeOf(origin, lines, new Options().detection(), Set.of());
  }

  /** Returns whether there was no mistake in the sample. */
  private static boolean readValues(Iterator<? extends Line> lines, List<JsonNode> values) {
    var buffer = new LineBuffer(lines, _ -> true);
    try {
      while (values.size() < SAMPLE_VALUES && buffer.peek(0) != null) {
        values.addAll(JsonReader.read(Segmenter.ofJson(buffer).text()));
      }
      return true;
    } catch (BadRecord | StackOverflowError unreadable) {
      return false;
    }
  }

  private static void collectKeys(JsonNode value, List<String> path, Set<String> keys) {
    for (JsonNode.JsonEntry entry : value.entries()) {
      if (value.type() == JsonNode.JsonType.ARRAY) {
        collectKeys(entry.value(), path, keys);
      } else if (path.isEmpty()) {
        keys.add(entry.key());
      } else if (entry.key().equals(path.getFirst())) {
        collectKeys(entry.value(), path.subList(1, path.size()), keys);
      }
    }
  }
}
