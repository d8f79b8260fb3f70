package dev.jted.scripting.json;

import dev.jted.scripting.data.Datum;
import dev.jted.scripting.data.Datum.Constant;
import dev.jted.scripting.json.Counterparts.Pairing;
import dev.jted.scripting.json.JsonNode.JsonEntry;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes a value on one line, as {@code JSON.stringify} does. A BigInt keeps its digits, and a part
 * of the input the order of its keys and the spelling of its numbers.
 */
public final class CompactJson {
  private CompactJson() {}

  public static String of(Datum value) {
    var out = new StringBuilder();
    write(value, null, out);
    return out.toString();
  }

  static void scalar(Datum value, boolean asciiOnly, StringBuilder out) {
    switch (value) {
      case Datum.Chars chars -> JsonStrings.quote(chars.value(), asciiOnly, out);
      case Datum.Numeral number when number.isFinite() -> out.append(number.spelling());
      case Constant.TRUE -> out.append("true");
      case Constant.FALSE -> out.append("false");
      default -> out.append("null");
    }
  }

  private static void write(Datum value, @Nullable JsonNode old, StringBuilder out) {
    if (value instanceof Datum.Members || value instanceof Datum.Elements) {
      container(value, out);
    } else if (value instanceof Datum.Numeral && old != null && Counterparts.isSame(value, old)) {
      out.append(old.text(), old.start(), old.end());
    } else {
      scalar(value, false, out);
    }
  }

  private static void container(Datum container, StringBuilder out) {
    JsonNode source = Counterparts.sourceOf(container);
    List<JsonEntry> old = source == null ? List.of() : source.entries();
    boolean isObject = container instanceof Datum.Members;
    int start = out.append(isObject ? '{' : '[').length();
    for (Pairing pair : Counterparts.of(container, old)) {
      if (pair.value() != null) {
        out.append(out.length() > start ? "," : "");
        if (pair.key() != null) {
          JsonStrings.quote(pair.key(), false, out);
          out.append(':');
        }
        write(pair.value(), pair.old() < 0 ? null : old.get(pair.old()).value(), out);
      }
    }
    out.append(isObject ? '}' : ']');
  }
}
