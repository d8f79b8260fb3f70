package dev.jted.highlight;

/**
 * CSS, SCSS and Less. Rules nest ({@code @media}), which RSyntaxTextArea does not follow. Here a
 * statement is a declaration if it reads {@code name:} and no brace opens before it ends.
 */
final class StyleLexer implements Lexer {
  private static final char COMMENT = '*';
  private static final char VALUE = ':';

  private final boolean lineComments;

  StyleLexer(boolean lineComments) {
    this.lineComments = lineComments;
  }

  @Override
  public State lex(String line, State before, Spans spans) {
    var scan = new Scan(line, before, spans);
    while (scan.hasMore()) {
      char c = scan.peek(0);
      if (scan.inside() == COMMENT) {
        scan.takeThrough("*/", Kind.COMMENT);
      } else if (scan.sees("/*")) {
        scan.enter(COMMENT);
        scan.take(2, Kind.COMMENT);
      } else if (lineComments && scan.sees("//")) {
        scan.takeRest(Kind.COMMENT);
      } else if (c == '"' || c == '\'') {
        scan.takeTo(scan.find(scan.at + 1, String.valueOf(c)) + 1, Kind.STRING);
      } else if (scan.sees("#{") || scan.sees("@{")) {
        scan.takeTo(scan.find(scan.at, "}") + 1, Kind.VARIABLE);
      } else if (c == '{' || c == '}' || c == ';') {
        scan.leave();
        scan.take(1, Kind.PUNCTUATION);
      } else if (scan.inside() == VALUE) {
        value(scan, c);
      } else {
        statement(scan, c);
      }
    }
    return scan.state();
  }

  private static void statement(Scan scan, char c) {
    int end = scan.wordEnd(scan.at + 1, "-_");
    boolean name = Character.isLetterOrDigit(c) || "-_$@".indexOf(c) >= 0;
    if (name && isDeclaration(scan, end)) {
      scan.enter(VALUE);
      scan.takeTo(end, isVariable(scan) ? Kind.VARIABLE : Kind.PROPERTY);
    } else if (c == '@') {
      scan.enter(VALUE);
      scan.takeTo(end, Kind.KEYWORD);
    } else if (name) {
      scan.takeTo(
          end,
          Character.isDigit(c) ? Kind.NUMBER : scan.peek(-1) == '[' ? Kind.ATTRIBUTE : Kind.TAG);
    } else if (c == '.' || c == '#') {
      scan.takeTo(end, Kind.TYPE);
    } else if (c == ':') {
      scan.takeTo(end, Kind.ANNOTATION);
    } else {
      scan.take(1, Kind.ofSymbol(c));
    }
  }

  private static boolean isDeclaration(Scan scan, int nameEnd) {
    if (Names.next(scan.line, nameEnd) != ':') {
      return false;
    }
    int stop = scan.find(nameEnd, "{;}");
    if (stop < scan.line.length()) {
      return scan.charAt(stop) != '{' || scan.charAt(stop - 1) == '#';
    }
    return !scan.line.endsWith(",") || scan.charAt(nameEnd + 1) == ' ';
  }

  private static boolean isVariable(Scan scan) {
    return scan.sees("--") || scan.sees("$") || scan.sees("@");
  }

  private static void value(Scan scan, char c) {
    int end = scan.wordEnd(scan.at + 1, "-_");
    if (c == '#'
        || Character.isDigit(c)
        || ((c == '.' || c == '-') && Character.isDigit(scan.peek(1)))) {
      scan.takeTo(scan.wordEnd(scan.at + 1, ".%"), Kind.NUMBER);
    } else if (isVariable(scan)) {
      scan.takeTo(end, Kind.VARIABLE);
    } else if (c == '!') {
      scan.takeTo(end, Kind.KEYWORD);
    } else if (scan.sees("url(") && "\"'".indexOf(scan.peek(4)) < 0) {
      scan.take(3, Kind.CALL);
      scan.take(1, Kind.PUNCTUATION);
      scan.takeTo(scan.find(scan.at, ")"), Kind.LINK);
    } else if (Character.isLetter(c) || (c == '-' && end > scan.at + 1)) {
      scan.takeTo(end, scan.charAt(end) == '(' ? Kind.CALL : Kind.PLAIN);
    } else {
      scan.take(1, Kind.ofSymbol(c));
    }
  }
}
