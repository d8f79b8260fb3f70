package dev.jted.highlight;

/**
 * Markdown's marks within a line. A mark counts only if it closes on the same line, so a stray
 * asterisk never colours what follows.
 */
final class MarkdownInline {
  /** How far ahead a closing mark is looked for, which keeps a line of openers cheap. */
  private static final int REACH = 512;

  private MarkdownInline() {}

  /** Lexes the rest of the line; false if it ends within a comment. */
  static boolean lex(Scan scan) {
    while (scan.hasMore()) {
      if (scan.sees("<!--")) {
        if (!comment(scan)) {
          return false;
        }
        continue;
      }
      switch (scan.peek(0)) {
        case '\\' -> scan.take(2, Kind.PLAIN);
        case '`' -> paired(scan, Kind.CODE);
        case '*', '_' -> paired(scan, scan.peek(1) == scan.peek(0) ? Kind.STRONG : Kind.EMPHASIS);
        case '[' -> link(scan);
        case '<' -> tag(scan);
        case '|' -> scan.take(1, Kind.PUNCTUATION);
        default -> {
          if (seesAddress(scan)) {
            scan.takeTo(scan.find(scan.at, " \t)>"), Kind.LINK);
          } else {
            scan.at++;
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

  private static boolean seesAddress(Scan scan) {
    return scan.sees("https://") || scan.sees("http://");
  }

  private static void paired(Scan scan, Kind kind) {
    char mark = scan.peek(0);
    int inner = MarkdownLexer.runEnd(scan.line, scan.at);
    int length = inner - scan.at;
    if (flanks(mark, scan.charAt(inner), scan.peek(-1))) {
      for (int close = ahead(scan, mark, inner); close >= 0; ) {
        int end = MarkdownLexer.runEnd(scan.line, close);
        if (end - close == length && flanks(mark, scan.charAt(close - 1), scan.charAt(end))) {
          scan.takeTo(end, kind);
          return;
        }
        close = ahead(scan, mark, end);
      }
    }
    scan.at = inner;
  }

  /** Emphasis hugs its text, and an underscore within a word is only an underscore. */
  private static boolean flanks(char mark, char inside, char outside) {
    return mark == '`' || (inside > ' ' && (mark == '*' || !Character.isLetterOrDigit(outside)));
  }

  private static void link(Scan scan) {
    int close = ahead(scan, ']', scan.at);
    char next = close < 0 ? Scan.NOTHING : scan.charAt(close + 1);
    int end =
        next == '(' ? ahead(scan, ')', close) : next == '[' ? ahead(scan, ']', close + 1) : -1;
    if (end >= 0 || (next == ':' && scan.at == 0)) {
      scan.takeTo(close + 1, Kind.LINK);
      scan.takeTo(Math.max(end, close) + 1, Kind.COMMENT, Kind.LINK);
    } else {
      scan.at++;
    }
  }

  private static void tag(Scan scan) {
    int close = ahead(scan, '>', scan.at);
    boolean named = Character.isLetter(scan.peek(scan.sees("</") ? 2 : 1));
    if (named && close >= 0) {
      scan.takeTo(close + 1, scan.sees("<http") ? Kind.LINK : Kind.TAG);
    } else {
      scan.at++;
    }
  }

  private static int ahead(Scan scan, char c, int from) {
    int limit = Math.min(scan.line.length(), scan.at + REACH);
    return from < limit ? scan.line.indexOf(c, from, limit) : -1;
  }
}
