package dev.jted.scripting.data;

import java.util.List;
import java.util.SequencedMap;
import org.jspecify.annotations.Nullable;

/**
 * A value of a script, copied out of the engine. An array or object that was made from the input
 * names its {@code source} there, however the script has moved or changed it.
 */
public sealed interface Datum {
  record Chars(String value) implements Datum {}

  /** A number or a BigInt, spelled as JavaScript prints it. */
  record Numeral(String spelling) implements Datum {
    public boolean isFinite() {
      return Character.isDigit(spelling.charAt(spelling.length() - 1));
    }
  }

  enum Constant implements Datum {
    TRUE,
    FALSE,
    NULL,
    UNDEFINED
  }

  record Elements(List<Datum> values, @Nullable Object source) implements Datum {}

  record Members(SequencedMap<String, Datum> values, @Nullable Object source) implements Datum {}
}
