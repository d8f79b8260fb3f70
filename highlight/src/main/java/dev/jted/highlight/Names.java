package dev.jted.highlight;

import java.util.Set;

/** Tells calls, types and constants apart by their spelling and their neighbours on the line. */
final class Names {
  private static final Set<String> LITERALS =
      Set.of("true", "false", "null", "nil", "nullptr", "undefined", "NaN", "Infinity", "None");
  private static final String[] BEFORE_A_TYPE = {
    "struct ", "union ", "enum ", "class ", "interface ", "new "
  };

  private Names() {}

  static Set<String> words(String text) {
    return Set.of(text.split(" ", -1));
  }

  static boolean isLiteral(String word) {
    return LITERALS.contains(word);
  }

  static Kind kind(String line, int start, int end) {
    if (followsTypeKeyword(line, start)) {
      return Kind.TYPE;
    } else if (next(line, end) == '(') {
      return Kind.CALL;
    } else if (isConstant(line, start, end)) {
      return Kind.CONSTANT;
    } else if (Character.isUpperCase(line.charAt(start)) || line.startsWith("_t", end - 2)) {
      return Kind.TYPE;
    }
    return isMember(line, start) ? Kind.PROPERTY : Kind.PLAIN;
  }

  /** Whether a name comes straight after a dot or an arrow. */
  static boolean isMember(String line, int start) {
    return (line.startsWith(".", start - 1) && !line.startsWith("..", start - 2))
        || line.startsWith("->", start - 2);
  }

  /** The first character from an index on that is not blank, or a line feed for none. */
  static char next(String line, int from) {
    for (int i = from; i < line.length(); i++) {
      if (line.charAt(i) > ' ') {
        return line.charAt(i);
      }
    }
    return '\n';
  }

  private static boolean followsTypeKeyword(String line, int start) {
    for (String keyword : BEFORE_A_TYPE) {
      int from = start - keyword.length();
      if (line.startsWith(keyword, from)) {
        return from == 0 || !Character.isJavaIdentifierPart(line.charAt(from - 1));
      }
    }
    return false;
  }

  private static boolean isConstant(String line, int start, int end) {
    boolean capital = false;
    for (int i = start; i < end; i++) {
      if (Character.isLowerCase(line.charAt(i))) {
        return false;
      }
      capital |= Character.isUpperCase(line.charAt(i));
    }
    return capital && end - start > 1;
  }
}
