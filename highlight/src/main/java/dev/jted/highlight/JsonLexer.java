package dev.jted.highlight;

/** JSON, with the comments that many of its files have. RSyntaxTextArea knows no block comments. */
final class JsonLexer implements Lexer {
  @Override
  public State lex(String line, State before, Spans spans) {
    var scan = new Scan(line, before, spans);
    while (scan.hasMore()) {
      char c = scan.peek(0);
      if (scan.inside() != Scan.NOTHING) {
        scan.takeThrough("*/", Kind.COMMENT);
      } else if (scan.sees("/*")) {
        scan.enter('*');
        scan.take(2, Kind.COMMENT);
      } else if (scan.sees("//")) {
        scan.takeRest(Kind.COMMENT);
      } else if (c == '"' || c == '\'') {
        int end = scan.find(scan.at + 1, String.valueOf(c)) + 1;
        scan.takeTo(end, isKey(line, end) ? Kind.PROPERTY : Kind.STRING, Kind.STRING);
      } else if (Character.isDigit(c) || c == '-') {
        scan.takeTo(scan.wordEnd(scan.at, "-+."), Kind.NUMBER);
      } else if (Character.isLetter(c)) {
        int end = scan.wordEnd(scan.at, "_$");
        boolean literal = Names.isLiteral(line.substring(scan.at, end));
        scan.takeTo(end, literal ? Kind.CONSTANT : isKey(line, end) ? Kind.PROPERTY : Kind.PLAIN);
      } else {
        scan.take(1, c == ':' ? Kind.PUNCTUATION : Kind.ofSymbol(c));
      }
    }
    return scan.state();
  }

  private static boolean isKey(String line, int end) {
    return Names.next(line, end) == ':';
  }
}
