package dev.jted.highlight;

import java.util.Locale;
import java.util.Set;

/** Python. RSyntaxTextArea does not see the code within an f-string. */
final class PythonLexer implements Lexer {
  /** A string is open as the digit that is the sum of these. */
  private static final int DOUBLE = 1;

  private static final int TRIPLE = 2;
  private static final int FORMATTED = 4;

  /** The braces of an f-string, their part after the colon, and any bracket within them. */
  private static final char FIELD = '{';

  private static final char FORMAT = ':';
  private static final char BRACKET = '(';

  private static final Set<String> KEYWORDS =
      Names.words(
          "and as assert async await break class continue def del elif else except finally for from global if import in is lambda nonlocal not or pass raise return try while with yield");
  private static final Set<String> TYPES =
      Names.words("bool bytes complex dict float frozenset int list object set str tuple");
  private static final Set<String> PREFIXES = Names.words("r u b f t br rb fr rf tr rt");

  @Override
  public State lex(String line, State before, Spans spans) {
    var scan = new Scan(line, before, spans);
    while (scan.hasMore()) {
      if (Character.isDigit(scan.inside())) {
        string(scan, scan.inside() - '0');
      } else if (scan.inside() == FORMAT) {
        format(scan);
      } else {
        code(scan);
      }
    }
    if (!line.endsWith("\\")) {
      scan.leaveOutermostOf("0145"); // The strings that are not triple end with their line.
    }
    return scan.state();
  }

  private static void code(Scan scan) {
    char c = scan.peek(0);
    if (c == '#') {
      scan.takeRest(Kind.COMMENT);
    } else if (c == '"' || c == '\'') {
      openString(scan, "");
    } else if (Character.isLetter(c) || c == '_') {
      word(scan);
    } else if (Character.isDigit(c) || (c == '.' && Character.isDigit(scan.peek(1)))) {
      scan.takeTo(scan.wordEnd(scan.at, "._"), Kind.NUMBER);
    } else if (c == '@' && startsLine(scan)) {
      scan.takeTo(scan.wordEnd(scan.at + 1, "_."), Kind.ANNOTATION);
    } else {
      if (scan.inside() != Scan.NOTHING) {
        followField(scan, c);
      }
      scan.take(1, Kind.ofSymbol(c));
    }
  }

  private static void followField(Scan scan, char c) {
    if ("([{".indexOf(c) >= 0) {
      scan.enter(BRACKET);
    } else if (c == '}' || (scan.inside() == BRACKET && (c == ')' || c == ']'))) {
      scan.leave();
    } else if (c == ':' && scan.inside() == FIELD) {
      scan.leave();
      scan.enter(FORMAT);
    }
  }

  private static void format(Scan scan) {
    if (scan.sees("{")) {
      scan.enter(FIELD);
    } else if (scan.sees("}")) {
      scan.leave();
    }
    scan.take(1, Kind.PUNCTUATION);
  }

  private static void word(Scan scan) {
    int end = scan.wordEnd(scan.at, "_");
    String word = scan.line.substring(scan.at, end);
    if ("\"'".indexOf(scan.charAt(end)) >= 0 && PREFIXES.contains(word.toLowerCase(Locale.ROOT))) {
      openString(scan, word.toLowerCase(Locale.ROOT));
    } else if (KEYWORDS.contains(word) || isSoftKeyword(scan, word)) {
      scan.takeTo(end, Kind.KEYWORD);
    } else if (word.equals("True") || word.equals("False") || word.equals("None")) {
      scan.takeTo(end, Kind.CONSTANT);
    } else if (TYPES.contains(word) && !Names.isMember(scan.line, scan.at)) {
      scan.takeTo(end, Kind.TYPE);
    } else {
      scan.takeTo(end, Names.kind(scan.line, scan.at, end));
    }
  }

  private static boolean isSoftKeyword(Scan scan, String word) {
    int end = scan.at + word.length();
    return (word.equals("match") || word.equals("case"))
        && startsLine(scan)
        && scan.charAt(end) == ' '
        && Names.next(scan.line, end) != '='
        && scan.line.indexOf(':', end) >= 0;
  }

  private static boolean startsLine(Scan scan) {
    int start = scan.at;
    while (start > 0 && scan.charAt(start - 1) <= ' ') {
      start--;
    }
    return start == 0;
  }

  private static void openString(Scan scan, String prefix) {
    scan.take(prefix.length(), Kind.STRING);
    int sort = scan.sees("\"") ? DOUBLE : 0;
    sort |= scan.sees(quotes(sort | TRIPLE)) ? TRIPLE : 0;
    sort |= prefix.contains("f") || prefix.contains("t") ? FORMATTED : 0;
    scan.enter((char) ('0' + sort));
    scan.take(quotes(sort).length(), Kind.STRING);
  }

  private static void string(Scan scan, int sort) {
    String quotes = quotes(sort);
    boolean formatted = (sort & FORMATTED) != 0;
    scan.takeTo(scan.find(scan.at, formatted ? quotes + "{" : quotes), Kind.STRING);
    if (scan.sees(quotes)) {
      scan.leave();
      scan.take(quotes.length(), Kind.STRING);
    } else if (scan.sees("{") && !scan.sees("{{")) {
      scan.enter(FIELD);
      scan.take(1, Kind.PUNCTUATION);
    } else {
      scan.take(scan.sees("{{") ? 2 : 1, Kind.STRING);
    }
  }

  private static String quotes(int sort) {
    return ((sort & DOUBLE) == 0 ? "'" : "\"").repeat((sort & TRIPLE) == 0 ? 1 : 3);
  }
}
