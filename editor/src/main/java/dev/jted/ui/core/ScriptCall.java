package dev.jted.ui.core;

import java.util.List;

/**
 * One step of a macro: a call to a function of the console's {@code editor}.
 *
 * @param flags the options that are true
 */
public record ScriptCall(String function, List<String> arguments, List<String> flags) {
  public static ScriptCall of(String function, String... arguments) {
    return new ScriptCall(function, List.of(arguments), List.of());
  }

  /** A text as a JavaScript string, with all that cannot be seen escaped. */
  public static String literal(String text) {
    char quote = text.contains("'") && !text.contains("\"") ? '"' : '\'';
    var literal = new StringBuilder().append(quote);
    text.codePoints().forEach(point -> literal.append(escape(point, quote)));
    return literal.append(quote).toString();
  }

  private static String escape(int point, char quote) {
    if (point == quote || point == '\\') {
      return "\\" + Character.toString(point);
    } else if (point == '\n' || point == '\t') {
      return point == '\n' ? "\\n" : "\\t";
    }
    return switch (Character.getType(point)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          "\\u{" + Integer.toHexString(point) + "}";
      default -> Character.toString(point);
    };
  }
}
