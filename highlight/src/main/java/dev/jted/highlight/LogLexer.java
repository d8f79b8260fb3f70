package dev.jted.highlight;

import java.util.Locale;

/** Logs of any format: levels, times and numbers, and quoted text. */
final class LogLexer implements Lexer {
  @Override
  public State lex(String line, State before, Spans spans) {
    var scan = new Scan(line, State.START, spans);
    while (scan.hasMore()) {
      char c = scan.peek(0);
      if (Character.isDigit(c)) {
        scan.takeTo(numberEnd(scan), Kind.NUMBER);
      } else if (Character.isLetter(c)) {
        int end = scan.wordEnd(scan.at, "_");
        scan.takeTo(end, level(scan, end), Kind.PLAIN);
      } else if (c == '"') {
        quoted(scan);
      } else {
        scan.at++;
      }
    }
    return before;
  }

  @Override
  public boolean isStateless() {
    return true;
  }

  /** In a log of JSON, the level is a quoted word. */
  private static void quoted(Scan scan) {
    int close = scan.find(scan.at + 1, "\"");
    if (close == scan.line.length()) {
      scan.at++;
      return;
    }
    scan.take(1, Kind.STRING);
    Kind level = close == scan.wordEnd(scan.at, "") ? level(scan, close) : Kind.PLAIN;
    scan.takeTo(close, level == Kind.PLAIN ? Kind.STRING : level, Kind.STRING);
    scan.take(1, Kind.STRING);
  }

  /** Dates, times and addresses count as one number. */
  private static int numberEnd(Scan scan) {
    int end = scan.wordEnd(scan.at, "");
    while (".:-/,".indexOf(scan.charAt(end)) >= 0 && Character.isDigit(scan.charAt(end + 1))) {
      end = scan.wordEnd(end + 1, "");
    }
    return end;
  }

  /** A word in lower case is a level only where it is set apart, as in {@code [warn]}. */
  private static Kind level(Scan scan, int end) {
    String word = scan.line.substring(scan.at, end);
    String upper = word.toUpperCase(Locale.ROOT);
    if (word.length() > "Exception".length() && word.endsWith("Exception")) {
      return Kind.LOG_ERROR;
    } else if (!word.equals(upper)
        && "[<=\"".indexOf(scan.peek(-1)) < 0
        && ":]".indexOf(scan.charAt(end)) < 0) {
      return Kind.PLAIN;
    }
    return switch (upper) {
      case "ERROR",
          "ERR",
          "FATAL",
          "SEVERE",
          "CRITICAL",
          "CRIT",
          "ALERT",
          "EMERG",
          "PANIC",
          "FAIL",
          "FAILED" ->
          Kind.LOG_ERROR;
      case "WARNING", "WARN" -> Kind.LOG_WARNING;
      case "INFO", "NOTICE" -> Kind.LOG_INFO;
      case "DEBUG", "TRACE", "VERBOSE" -> Kind.COMMENT;
      default -> Kind.PLAIN;
    };
  }
}
