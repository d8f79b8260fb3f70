package dev.jted.scripting.json;

import dev.jted.scripting.data.Datum;
import dev.jted.scripting.data.Datum.Constant;
import dev.jted.scripting.json.JsonNode.JsonEntry;
import dev.jted.scripting.json.JsonNode.JsonType;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Pairs what a script left in an array or object with the entries that the text had there. */
final class Counterparts {
  static final int NEW = -1;

  /**
   * An entry to write.
   *
   * @param key null in an array
   * @param value null for one that the script has not seen, and that stays as it is
   * @param old the index of the entry that it replaces, or {@link #NEW}
   */
  record Pairing(@Nullable String key, @Nullable Datum value, int old) {}

  private Counterparts() {}

  /** The entries of an array or object, in the order in which they are to be written. */
  static List<Pairing> of(Datum container, List<JsonEntry> old) {
    return container instanceof Datum.Members members
        ? ofMembers(members.values(), old)
        : ofElements(((Datum.Elements) container).values(), old);
  }

  /** The part of the text that an array or object was made from, if any. */
  static @Nullable JsonNode sourceOf(Datum value) {
    return switch (value) {
      case Datum.Members(var _, JsonNode source) -> source;
      case Datum.Elements(var _, JsonNode source) -> source;
      default -> null;
    };
  }

  /** The text whose layout an array or object takes: its source, or else what it replaces. */
  static @Nullable JsonNode modelOf(Datum container, @Nullable JsonNode replaced) {
    JsonNode source = sourceOf(container);
    JsonType type = container instanceof Datum.Members ? JsonType.OBJECT : JsonType.ARRAY;
    return source != null || replaced == null || replaced.type() != type ? source : replaced;
  }

  /** Whether a value is what the text says, however that is spelled; a container, by its source. */
  static boolean isSame(Datum value, JsonNode node) {
    if (value instanceof Datum.Numeral number && node.type() == JsonType.NUMBER) {
      return node.number() instanceof BigInteger
          ? number.spelling().equals(node.spelling())
          : identity(value).equals(identity(node));
    }
    return identity(value).equals(identity(node));
  }

  private static List<Pairing> ofMembers(Map<String, Datum> members, List<JsonEntry> old) {
    // Of two members with one key, the script has seen the last.
    var places = new HashMap<String, Integer>();
    for (int i = 0; i < old.size(); i++) {
      if (old.get(i).value().type() != JsonType.UNREAD) {
        places.put(old.get(i).key(), i);
      }
    }
    var pairs = new ArrayList<Pairing>();
    members.forEach(
        (key, value) -> {
          if (value != Constant.UNDEFINED) {
            pairs.add(new Pairing(key, value, places.getOrDefault(key, NEW)));
          }
        });
    boolean isReordered = isReordered(pairs);
    for (int i = 0; i < old.size(); i++) {
      JsonEntry entry = old.get(i);
      boolean isUnread = entry.value().type() == JsonType.UNREAD;
      boolean isHidden = !isUnread && places.getOrDefault(entry.key(), i) != i;
      if (isUnread
          || (isHidden
              && members.getOrDefault(entry.key(), Constant.UNDEFINED) != Constant.UNDEFINED)) {
        pairs.add(new Pairing(entry.key(), null, i));
        isReordered = false;
      }
    }
    if (!isReordered) {
      pairs.sort(Comparator.comparingInt(pair -> pair.old == NEW ? Integer.MAX_VALUE : pair.old));
    }
    return pairs;
  }

  /** Keys that are numbers say nothing, as JavaScript itself puts them first. */
  private static boolean isReordered(List<Pairing> pairs) {
    int before = -1;
    for (Pairing pair : pairs) {
      if (pair.key != null
          && !pair.key.isEmpty()
          && pair.key.chars().allMatch(Character::isDigit)) {
        continue;
      }
      int place = pair.old == NEW ? Integer.MAX_VALUE : pair.old;
      if (place < before) {
        return true;
      }
      before = place;
    }
    return false;
  }

  private static List<Pairing> ofElements(List<Datum> values, List<JsonEntry> old) {
    var places = new int[values.size()];
    var isTaken = new boolean[old.size()];
    var moved = new HashMap<Object, Queue<Integer>>();
    for (int i = 0; i < old.size(); i++) {
      isTaken[i] = i < places.length && isSame(values.get(i), old.get(i).value());
      if (!isTaken[i]) {
        moved.computeIfAbsent(identity(old.get(i).value()), _ -> new ArrayDeque<>(1)).add(i);
      }
    }
    for (int i = 0; i < places.length; i++) {
      places[i] = i < old.size() && isTaken[i] ? i : NEW;
    }
    for (int i = 0; i < places.length && !moved.isEmpty(); i++) {
      Queue<Integer> equal = places[i] == NEW ? moved.get(identity(values.get(i))) : null;
      if (equal != null && !equal.isEmpty()) {
        places[i] = equal.remove();
        isTaken[places[i]] = true;
      }
    }
    var pairs = new ArrayList<Pairing>(places.length);
    for (int i = 0; i < places.length; i++) {
      boolean replaces = places[i] == NEW && i < old.size() && !isTaken[i];
      pairs.add(new Pairing(null, values.get(i), replaces ? i : places[i]));
    }
    return pairs;
  }

  /** A key that is equal for equal scalars, and for a container and its source. */
  private static Object identity(Datum value) {
    JsonNode source = sourceOf(value);
    return switch (value) {
      case Datum.Numeral number -> Double.parseDouble(number.spelling()) + 0.0;
      case Datum.Chars _, Constant _ -> value;
      default -> source == null ? NEW : source.start();
    };
  }

  private static Object identity(JsonNode node) {
    return switch (node.type()) {
      case STRING -> new Datum.Chars(node.string());
      case NUMBER -> node.number().doubleValue() + 0.0;
      case TRUE -> Constant.TRUE;
      case FALSE -> Constant.FALSE;
      case NULL -> Constant.NULL;
      case OBJECT, ARRAY, UNREAD -> node.start();
    };
  }
}
