package dev.jted.highlight;

/**
 * Markdown's marks within a line. A mark counts only if it closes on the same line, so a stray
 * asterisk never colours what follows.
 */
final class MarkdownInline {
  /** How far ahead a closing mark is looked for, which keeps a line of openers cheap. */
  private static final int REACH = 512;

  private static final int DEEPEST_DEFINITION = 3;

  private MarkdownInline() {}

  /**
   * Lexes the line up to an index, with a kind for unmarked text; false if a comment stays open.
   */
  static boolean lex(Scan scan, int end, Kind text) {
    while (scan.at < end) {
      if (scan.sees("<!--")) {
        if (!comment(scan)) {
          return false;
        }
        continue;
      }
      switch (scan.peek(0)) {
        case '\\' -> scan.take(2, text);
        case '`', '*', '_' -> paired(scan, end, text);
        case '[', '!' -> link(scan, text);
        case '<' -> tag(scan, text);
        case '|' -> scan.take(1, text == Kind.PLAIN ? Kind.PUNCTUATION : text);
        default -> {
          if (scan.sees("https://") || scan.sees("http://")) {
            scan.takeTo(Math.min(end, scan.find(scan.at, " \t)<>")), Kind.LINK);
          } else {
            scan.take(1, text);
          }
        }
      }
    }
    return true;
  }

  /** Takes a comment as far as it goes on this line, and says whether it closed. */
  static boolean comment(Scan scan) {
    int close = scan.line.indexOf("-->", scan.at);
    scan.takeTo(close < 0 ? scan.line.length() : close + 3, Kind.COMMENT);
    return close >= 0;
  }

  /** Takes a code span, or emphasis with the marks within it. */
  private static void paired(Scan scan, int limit, Kind text) {
    char mark = scan.peek(0);
    int inner = MarkdownLexer.runEnd(scan.line, scan.at);
    int length = inner - scan.at;
    Kind kind = mark == '`' ? Kind.CODE : length > 1 ? Kind.STRONG : Kind.EMPHASIS;
    if (flanks(mark, scan.charAt(inner), scan.peek(-1))) {
      for (int close = ahead(scan, mark, inner); close >= 0 && close < limit; ) {
        int end = MarkdownLexer.runEnd(scan.line, close);
        if (end - close == length && flanks(mark, scan.charAt(close - 1), scan.charAt(end))) {
          scan.takeTo(kind == Kind.CODE ? close : inner, kind);
          lex(scan, close, kind);
          scan.takeTo(Math.max(scan.at, end), kind);
          return;
        }
        close = ahead(scan, mark, end);
      }
    }
    scan.takeTo(inner, text);
  }

  /** Emphasis hugs its text, and an underscore within a word is only an underscore. */
  private static boolean flanks(char mark, char inside, char outside) {
    return mark == '`' || (inside > ' ' && (mark == '*' || !Character.isLetterOrDigit(outside)));
  }

  /** Takes a link or an image, a definition, or a word in brackets, which may refer to one. */
  private static void link(Scan scan, Kind text) {
    int open = scan.at + (scan.sees("!") ? 1 : 0);
    int label = afterPair(scan, open, '[', ']');
    int target = label < 0 ? -1 : afterTarget(scan, label);
    if (target >= 0 || (label > open + 2 && scan.find(open, " \t]") == label - 1)) {
      scan.takeTo(label, Kind.LINK);
      scan.takeTo(Math.max(label, target), Kind.COMMENT, Kind.LINK);
    } else {
      scan.take(1, text);
    }
  }

  /** Where the address or the reference after a link's text ends, or -1. */
  private static int afterTarget(Scan scan, int from) {
    return switch (scan.charAt(from)) {
      case '(' -> afterPair(scan, from, '(', ')');
      case '[' -> afterPair(scan, from, '[', ']');
      case ':' -> isDefinition(scan, from) ? scan.line.length() : -1;
      default -> -1;
    };
  }

  /** Whether a label starts its line, and only an address and a title follow its colon. */
  private static boolean isDefinition(Scan scan, int colon) {
    if (scan.at > DEEPEST_DEFINITION || !scan.line.substring(0, scan.at).isBlank()) {
      return false;
    }
    int address = scan.line.length() - scan.line.substring(colon + 1).stripLeading().length();
    return "\"'(\n".indexOf(Names.next(scan.line, scan.find(address, " \t"))) >= 0;
  }

  /** The index after the bracket that closes the one at an index, or -1. */
  private static int afterPair(Scan scan, int from, char open, char close) {
    int limit = scan.charAt(from) == open ? Math.min(scan.line.length(), from + REACH) : from;
    for (int at = from, depth = 0; at < limit; at += scan.charAt(at) == '\\' ? 2 : 1) {
      depth += scan.charAt(at) == open ? 1 : scan.charAt(at) == close ? -1 : 0;
      if (depth == 0) {
        return at + 1;
      }
    }
    return -1;
  }

  /** Takes an address in angle brackets, or an HTML tag with its quoted values. */
  private static void tag(Scan scan, Kind text) {
    int close = ahead(scan, '>', scan.at);
    if (close < 0 || !Character.isLetter(scan.peek(scan.sees("</") ? 2 : 1))) {
      scan.take(1, text);
      return;
    }
    int nameEnd = scan.wordEnd(scan.at + 1, "+-._");
    boolean isAddress = scan.line.startsWith("://", nameEnd) || scan.charAt(nameEnd) == '@';
    while (!isAddress && scan.at < close) {
      char quote = scan.peek(0);
      int end =
          scan.peek(-1) == '=' && (quote == '"' || quote == '\'')
              ? ahead(scan, quote, scan.at + 1)
              : -1;
      scan.takeTo(Math.max(scan.at, end) + 1, end < 0 ? Kind.TAG : Kind.STRING);
      close = scan.at > close ? ahead(scan, '>', scan.at) : close;
    }
    scan.takeTo(Math.max(scan.at, close + 1), isAddress ? Kind.LINK : Kind.TAG);
  }

  private static int ahead(Scan scan, char c, int from) {
    int limit = Math.min(scan.line.length(), scan.at + REACH);
    return from < limit ? scan.line.indexOf(c, from, limit) : -1;
  }
}
