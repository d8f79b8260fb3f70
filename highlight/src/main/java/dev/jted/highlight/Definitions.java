package dev.jted.highlight;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells by its look whether a line defines a name. It does not know comments or strings, so the
 * caller has to rule those out. It allocates nothing for a line. For one thread.
 */
public final class Definitions {
  /** What a line does with a name. */
  public enum Standing {
    NONE,
    /** It declares a field, a variable, a prototype or the like. */
    DECLARES,
    /** It defines a function, a type, a macro or a constant. */
    DEFINES
  }

  /** No more bytes are read, which bounds the time and the stack that a pattern takes. */
  static final int LONGEST = 400;

  private final StringBuilder statement = new StringBuilder();
  private final Matcher[] defines;
  private final Matcher[] declares;
  private final Matcher[] imports;
  private int nameStart;
  private int nameEnd;

  Definitions(LinePatterns patterns) {
    defines = matchers(patterns.defines());
    declares = matchers(patterns.declares());
    imports = matchers(patterns.imports());
  }

  /**
   * The standing of the line of UTF-8 that starts at an index. Parameters that go on below it are
   * read too, up to the limit, since only their end tells a function from its prototype.
   */
  public Standing of(byte[] bytes, int start, int limit) {
    int head = Math.min(read(bytes, start, limit), headEnd(bytes, start, limit) - start);
    if (findsName(defines, start, head)) {
      return Standing.DEFINES;
    }
    return findsName(declares, start, head) ? Standing.DECLARES : Standing.NONE;
  }

  /**
   * The index after the part of a line in which a name can be defined: the part before its value or
   * its arguments. Finding that is many times quicker than trying the patterns.
   */
  public static int headEnd(byte[] bytes, int start, int limit) {
    int end = Math.min(limit, start + LONGEST);
    int at = start;
    while (at < end && bytes[at] != '\n' && bytes[at] != '=') {
      if (bytes[at] == '(' && opensArguments(bytes, start, at, end)) {
        break;
      }
      at++;
    }
    return at;
  }

  /**
   * Other brackets are those of Lisp, of {@code define('name'}, and those that a name or more
   * brackets follow, as in {@code func (r T) name} and {@code (*name)(int)}.
   */
  private static boolean opensArguments(byte[] bytes, int start, int open, int end) {
    int before = open;
    while (before > start && (bytes[before - 1] == ' ' || bytes[before - 1] == '\t')) {
      before--;
    }
    if (before == start
        || bytes[start] == '('
        || (open + 1 < end && "'\":(".indexOf(bytes[open + 1]) >= 0)) {
      return false;
    }
    int at = open;
    while (at < end && bytes[at] != ')' && bytes[at] != '\n') {
      at++;
    }
    if (at == end || bytes[at] == '\n') {
      return true;
    }
    do {
      at++;
    } while (at < end && " *&)".indexOf(bytes[at]) >= 0);
    return at == end
        || !(bytes[at] == '('
            || bytes[at] == '['
            || bytes[at] == '_'
            || bytes[at] < 0
            || Character.isLetter(bytes[at]));
  }

  /** The index of the first byte of the name that was last found. */
  public int nameStart() {
    return nameStart;
  }

  public int nameEnd() {
    return nameEnd;
  }

  /** Whether the line that starts at an index only brings in names from elsewhere. */
  public boolean isImport(byte[] bytes, int start, int limit) {
    read(bytes, start, limit);
    for (Matcher matcher : imports) {
      if (matcher.reset().lookingAt()) {
        return true;
      }
    }
    return false;
  }

  private boolean findsName(Matcher[] matchers, int start, int head) {
    for (Matcher matcher : matchers) {
      if (matcher.reset().lookingAt() && matcher.end(1) <= head) {
        nameStart = start + matcher.start(1);
        nameEnd = start + matcher.end(1);
        return true;
      }
    }
    return false;
  }

  /** Fills the statement with a character for each byte, and gives the length of its first line. */
  private int read(byte[] bytes, int start, int limit) {
    statement.setLength(0);
    int lineLength = LONGEST;
    int depth = 0;
    int visible = 0;
    for (int at = start; at < Math.min(limit, start + LONGEST); at++) {
      byte b = bytes[at];
      if (b == '\n') {
        lineLength = Math.min(lineLength, at - start);
        if (depth <= 0) {
          break;
        }
      }
      depth += b == '(' ? 1 : b == ')' ? -1 : 0;
      statement.append(b < 0 ? 'x' : b == '\n' || b == '\r' ? ' ' : (char) b);
      visible = b < 0 || b > ' ' ? statement.length() : visible;
    }
    statement.setLength(visible);
    return lineLength;
  }

  private Matcher[] matchers(List<Pattern> patterns) {
    var matchers = new Matcher[patterns.size()];
    for (int i = 0; i < matchers.length; i++) {
      matchers[i] = patterns.get(i).matcher(statement);
    }
    return matchers;
  }
}
