package dev.jted.highlight;

import java.util.Set;

/**
 * JavaScript and TypeScript, with or without JSX. RSyntaxTextArea reads JSX as the long-gone E4X
 * and loses its place in a nested template literal.
 *
 * <p>Braces count only within a template or an element. Counting them all would make typing one
 * change the state of every line after it.
 */
final class ScriptLexer implements Lexer {
  private static final char BRACES = '{';
  private static final char COMMENT = '*';
  private static final char TEMPLATE = '`';
  private static final char OPENING_TAG = '<';
  private static final char CLOSING_TAG = '/';
  private static final char CHILDREN = '>';

  private static final Set<String> KEYWORDS =
      Names.words(
          "await break case catch class const continue debugger default delete do else export extends finally for function if import in instanceof let new return super switch this throw try typeof var void while with yield");

  /** Keywords only in front of something that they can apply to; else ordinary names. */
  private static final Set<String> MODIFIERS =
      Names.words(
          "abstract as asserts async declare enum from get implements infer interface is keyof module namespace of override private protected public readonly satisfies set static type using");

  private static final Set<String> TYPES =
      Names.words("any bigint boolean never number object string symbol unknown");

  private final boolean typed;
  private final boolean jsx;

  /** Whether a value may start here, so that a slash opens a regex and not a division. */
  private boolean expectsValue;

  ScriptLexer(boolean typed, boolean jsx) {
    this.typed = typed;
    this.jsx = jsx;
  }

  @Override
  public State lex(String line, State before, Spans spans) {
    var scan = new Scan(line, before, spans);
    expectsValue = true;
    if (scan.sees("#!")) {
      scan.takeRest(Kind.COMMENT);
    }
    while (scan.hasMore()) {
      switch (scan.inside()) {
        case COMMENT -> scan.takeThrough("*/", Kind.COMMENT);
        case TEMPLATE -> template(scan);
        case OPENING_TAG, CLOSING_TAG -> tag(scan);
        case CHILDREN -> children(scan);
        case '"', '\'' -> string(scan);
        default -> code(scan);
      }
    }
    return scan.state();
  }

  private void code(Scan scan) {
    char c = scan.peek(0);
    if (c <= ' ') {
      scan.at++;
    } else if (Character.isLetter(c) || c == '_' || c == '$' || c == '#') {
      word(scan);
    } else if (Character.isDigit(c) || (c == '.' && Character.isDigit(scan.peek(1)))) {
      value(scan, scan.wordEnd(scan.at, "._"), Kind.NUMBER);
    } else if (c == '"' || c == '\'') {
      quoted(scan, c);
    } else if (c == TEMPLATE) {
      open(scan, TEMPLATE, 1, Kind.STRING);
    } else if (c == '@') {
      scan.takeTo(scan.wordEnd(scan.at + 1, "_$."), Kind.ANNOTATION);
    } else if (!comment(scan) && !regex(scan) && !element(scan)) {
      symbol(scan, c);
    }
  }

  private void word(Scan scan) {
    int end = scan.wordEnd(scan.at + 1, "_$");
    String word = scan.line.substring(scan.at, end);
    Kind kind = Names.isMember(scan.line, scan.at) ? Kind.PLAIN : reserved(word, scan.line, end);
    scan.takeTo(end, kind == Kind.PLAIN ? Names.kind(scan.line, scan.at, end) : kind);
    expectsValue = kind == Kind.KEYWORD && !word.equals("this");
  }

  private Kind reserved(String word, String line, int end) {
    char next = Names.next(line, end);
    if (Names.isLiteral(word)) {
      return Kind.CONSTANT;
    } else if (KEYWORDS.contains(word)) {
      return line.startsWith(":", end) && !word.equals("default") ? Kind.PLAIN : Kind.KEYWORD;
    } else if (MODIFIERS.contains(word) && line.startsWith(" ", end)) {
      return Character.isLetter(next) || "_$#{[(\"'*".indexOf(next) >= 0
          ? Kind.KEYWORD
          : Kind.PLAIN;
    }
    return typed && TYPES.contains(word) && "(.:".indexOf(next) < 0 ? Kind.TYPE : Kind.PLAIN;
  }

  private void symbol(Scan scan, char c) {
    if (c == '{' && scan.inside() != Scan.NOTHING) {
      scan.enter(BRACES);
    } else if (c == '}') {
      scan.leave();
    }
    if (scan.sees("++") || scan.sees("--") || scan.sees("<<")) {
      scan.take(2, Kind.OPERATOR);
    } else {
      scan.take(1, Kind.ofSymbol(c));
      expectsValue = c == '!' ? expectsValue : c != ')' && c != ']';
    }
  }

  private void quoted(Scan scan, char quote) {
    int end = scan.find(scan.at + 1, String.valueOf(quote));
    if (end == scan.line.length() && scan.line.endsWith("\\")) {
      scan.enter(quote);
    }
    value(scan, end + 1, Kind.STRING);
  }

  /** The rest of an attribute's value, or of a string that a backslash continued. */
  private void string(Scan scan) {
    int end = scan.find(scan.at, String.valueOf(scan.inside()));
    if (end < scan.line.length()) {
      scan.leave();
    }
    value(scan, end + 1, Kind.STRING);
  }

  private void template(Scan scan) {
    scan.takeTo(scan.find(scan.at, "`$"), Kind.STRING);
    if (scan.sees("${")) {
      open(scan, BRACES, 2, Kind.PUNCTUATION);
      return;
    }
    if (scan.sees("`")) {
      scan.leave();
    }
    value(scan, scan.at + 1, Kind.STRING);
  }

  private static boolean comment(Scan scan) {
    if (scan.sees("//")) {
      scan.takeRest(Kind.COMMENT);
    } else if (scan.sees("/*")) {
      scan.enter(COMMENT);
      scan.take(2, Kind.COMMENT);
    } else {
      return false;
    }
    return true;
  }

  private boolean regex(Scan scan) {
    if (!expectsValue || !scan.sees("/")) {
      return false;
    }
    int end = scan.find(scan.at + 1, "/[");
    while (scan.charAt(end) == '[') {
      end = scan.find(scan.find(end, "]"), "/[");
    }
    if (end == scan.line.length() && scan.peek(1) == ' ') {
      return false; // A division that continues the line before.
    }
    value(scan, scan.wordEnd(end + 1, ""), Kind.REGEX);
    return true;
  }

  private boolean element(Scan scan) {
    if (!jsx
        || !expectsValue
        || !scan.sees("<")
        || !(Character.isLetter(scan.peek(1)) || scan.sees("<>"))) {
      return false;
    }
    int end = scan.wordEnd(scan.at + 1, "_");
    if (scan.charAt(end) == ','
        || scan.line.startsWith(" = ", end)
        || scan.line.startsWith(" extends ", end)
        || (typed && scan.line.startsWith(">(", end))) {
      return false; // The type parameters of a function.
    }
    startTag(scan);
    return true;
  }

  private void startTag(Scan scan) {
    boolean closing = scan.sees("</");
    open(scan, closing ? CLOSING_TAG : OPENING_TAG, closing ? 2 : 1, Kind.PUNCTUATION);
    Kind kind = Character.isUpperCase(scan.peek(0)) ? Kind.TYPE : Kind.TAG;
    scan.takeTo(scan.wordEnd(scan.at, "_$.:-"), kind);
    if (scan.sees("<")) {
      scan.takeTo(scan.find(scan.at, ">") + 1, Kind.TYPE);
    }
  }

  private void tag(Scan scan) {
    char c = scan.peek(0);
    if (scan.sees("/>")) {
      scan.leave();
      value(scan, scan.at + 2, Kind.PUNCTUATION);
    } else if (c == '>') {
      boolean closing = scan.inside() == CLOSING_TAG;
      scan.leave();
      if (closing) {
        scan.leave();
      } else {
        scan.enter(CHILDREN);
      }
      value(scan, scan.at + 1, Kind.PUNCTUATION);
    } else if (c == '{') {
      open(scan, BRACES, 1, Kind.PUNCTUATION);
    } else if (c == '"' || c == '\'') {
      open(scan, c, 1, Kind.STRING);
    } else if (Character.isLetter(c)) {
      scan.takeTo(scan.wordEnd(scan.at, "_$:-"), Kind.ATTRIBUTE);
    } else if (!comment(scan)) {
      scan.take(1, Kind.ofSymbol(c));
    }
  }

  private void children(Scan scan) {
    switch (scan.peek(0)) {
      case '<' -> startTag(scan);
      case '{' -> open(scan, BRACES, 1, Kind.PUNCTUATION);
      default -> scan.skipEmbedded("jsx-markup");
    }
  }

  private void open(Scan scan, char construct, int length, Kind kind) {
    scan.enter(construct);
    scan.take(length, kind);
    expectsValue = true;
  }

  private void value(Scan scan, int end, Kind kind) {
    scan.takeTo(end, kind);
    expectsValue = false;
  }
}
