package dev.jted.highlight;

import java.util.Set;

/**
 * POSIX shell, bash and zsh. RSyntaxTextArea knows neither here-documents nor quotes within {@code
 * "$(...)"}, so one apostrophe in either turns the rest of a script inside out.
 */
final class ShellLexer implements Lexer {
  private static final char PARENTHESES = '(';
  private static final char ARITHMETIC = '+';
  private static final String WORD_STOPS = " \t\"'`$;&|<>()";
  private static final Set<String> BEFORE_A_COMMAND =
      Set.of("if", "then", "elif", "else", "while", "until", "do", "time", "function", "!", "{");
  private static final Set<String> KEYWORDS =
      Set.of(
          "fi",
          "for",
          "select",
          "done",
          "case",
          "esac",
          "return",
          "break",
          "continue",
          "exit",
          "export",
          "local",
          "readonly",
          "declare",
          "}");

  private record HereDocument(String end, State around) implements State {}

  private boolean expectsCommand;
  private boolean expectsIn;
  private boolean inAssignment;
  private String hereDocumentEnd = "";

  @Override
  public State lex(String line, State before, Spans spans) {
    if (before instanceof HereDocument(String end, State around)) {
      spans.add(0, line.length(), Kind.STRING);
      return line.strip().equals(end) ? around : before;
    }
    var scan = new Scan(line, before, spans);
    expectsCommand = scan.inside() != '"' && scan.inside() != '\'';
    expectsIn = inAssignment = false;
    hereDocumentEnd = "";
    while (scan.hasMore()) {
      switch (scan.inside()) {
        case '\'' -> scan.takeThrough("'", Kind.STRING);
        case '"' -> doubleQuoted(scan);
        default -> code(scan);
      }
    }
    return hereDocumentEnd.isEmpty()
        ? scan.state()
        : new HereDocument(hereDocumentEnd, scan.state());
  }

  private void code(Scan scan) {
    char c = scan.peek(0);
    if (c == ' ' || c == '\t') {
      expectsCommand |= inAssignment;
      inAssignment = false;
      scan.at++;
    } else if (c == '#' && (scan.peek(-1) <= ' ' || scan.peek(-1) == ';')) {
      scan.takeRest(Kind.COMMENT);
    } else if (c == '"' || c == '\'') {
      scan.enter(c);
      scan.take(1, Kind.STRING);
      expectsCommand = false;
    } else if (scan.sees("$'")) {
      scan.takeTo(scan.find(scan.at + 2, "'") + 1, Kind.STRING);
    } else if (c == '$') {
      expansion(scan);
    } else if (scan.sees("<<<")) {
      scan.take(3, Kind.OPERATOR);
    } else if (scan.sees("<<") && scan.inside() != ARITHMETIC) {
      hereDocument(scan);
    } else if (WORD_STOPS.indexOf(c) >= 0) {
      symbol(scan, c);
    } else {
      word(scan);
    }
  }

  private void symbol(Scan scan, char c) {
    if (c == '(' && (scan.inside() == ARITHMETIC || scan.peek(1) == '(' || scan.peek(-1) == '(')) {
      scan.enter(ARITHMETIC);
    } else if (c == '(' && scan.inside() == PARENTHESES) {
      scan.enter(PARENTHESES);
    } else if (c == ')') {
      scan.leave();
    }
    boolean redirection = c == '<' || c == '>' || scan.peek(-1) == '>';
    expectsCommand = !redirection && (c != ')' || scan.peek(-1) == '(');
    inAssignment = false;
    scan.take(1, Kind.ofSymbol(c));
  }

  private void word(Scan scan) {
    int nameEnd = scan.wordEnd(scan.at, "_");
    if (nameEnd > scan.at && scan.charAt(nameEnd) == '=' && !inAssignment) {
      scan.takeTo(nameEnd, Kind.VARIABLE);
      scan.take(1, Kind.OPERATOR);
      inAssignment = expectsCommand;
      expectsCommand = false;
      return;
    }
    int end = scan.find(scan.at, WORD_STOPS);
    String word = scan.line.substring(scan.at, end);
    Kind kind = Kind.PLAIN;
    if (expectsCommand
        ? KEYWORDS.contains(word) || BEFORE_A_COMMAND.contains(word)
        : expectsIn && word.equals("in")) {
      kind = Kind.KEYWORD;
      expectsIn = word.equals("for") || word.equals("case") || word.equals("select");
    } else if (isNumber(word)) {
      kind = Kind.NUMBER;
    } else if (expectsCommand
        && scan.inside() != ARITHMETIC
        && "-[\\*".indexOf(word.charAt(0)) < 0) {
      kind = Kind.CALL;
    }
    scan.takeTo(end, kind);
    expectsCommand = word.equals("{") || (kind == Kind.KEYWORD && BEFORE_A_COMMAND.contains(word));
  }

  private static boolean isNumber(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (!Character.isDigit(word.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  private void doubleQuoted(Scan scan) {
    scan.takeTo(scan.find(scan.at, "\"$"), Kind.STRING);
    if (scan.sees("$")) {
      expansion(scan);
    } else if (scan.hasMore()) {
      scan.take(1, Kind.STRING);
      scan.leave();
    }
  }

  private void expansion(Scan scan) {
    char next = scan.peek(1);
    expectsCommand = next == '(';
    if (next == '(') {
      scan.enter(PARENTHESES);
      scan.take(2, Kind.PUNCTUATION);
      inAssignment = false;
    } else if (next == '{') {
      int end = scan.at + 1;
      for (int depth = 1; depth > 0 && end < scan.line.length(); ) {
        end = scan.find(end + 1, "{}");
        depth += scan.charAt(end) == '{' ? 1 : -1;
      }
      scan.takeTo(end + 1, Kind.VARIABLE);
    } else if ("@*#?$!-".indexOf(next) >= 0) {
      scan.take(2, Kind.VARIABLE);
    } else {
      scan.takeTo(scan.wordEnd(scan.at + 1, "_"), Kind.VARIABLE);
    }
  }

  private void hereDocument(Scan scan) {
    scan.take(scan.sees("<<-") ? 3 : 2, Kind.OPERATOR);
    while (scan.sees(" ")) {
      scan.at++;
    }
    char quote = scan.peek(0);
    boolean quoted = quote == '"' || quote == '\'';
    int start = quoted || quote == '\\' ? scan.at + 1 : scan.at;
    int end = scan.find(start, quoted ? String.valueOf(quote) : WORD_STOPS);
    hereDocumentEnd = scan.line.substring(start, end);
    scan.takeTo(quoted ? end + 1 : end, Kind.STRING);
  }
}
