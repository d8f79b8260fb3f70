package dev.jted.highlight;

import dev.jted.highlight.textmate.Deadline;
import java.util.HashMap;
import java.util.Map;

/** Markdown's blocks. Fenced code and front matter go to the lexer of their own language. */
final class MarkdownLexer implements Lexer {
  private enum Block implements State {
    /** Differs from {@link State#START} in that front matter can no longer begin. */
    PROSE,
    COMMENT
  }

  private record Fence(String marker, Language language, State code) implements State {}

  private final Map<Language, Lexer> lexers = new HashMap<>();
  private final Deadline deadline;

  MarkdownLexer(Deadline deadline) {
    this.deadline = deadline;
  }

  @Override
  public State lex(String line, State before, Spans spans) {
    var scan = new Scan(line, State.START, spans);
    if (before instanceof Fence fence) {
      return fenced(scan, fence, spans);
    }
    if (before.equals(State.START) && line.equals("---")) {
      return openFence(scan, "---", "yaml");
    }
    if (before.equals(Block.COMMENT)) {
      return MarkdownInline.comment(scan) ? inline(scan, Kind.PLAIN) : Block.COMMENT;
    }
    takeQuotesAndBullets(scan);
    char c = scan.peek(0);
    int end = runEnd(line, scan.at);
    int run = end - scan.at;
    if (run >= 3 && (c == '~' || (c == '`' && line.indexOf('`', end) < 0))) {
      int name = line.length() - line.substring(end).stripLeading().length();
      return openFence(
          scan, line.substring(scan.at, end), line.substring(name, scan.wordEnd(name, "+#-")));
    }
    if (c == '#' && run <= 6 && scan.charAt(end) <= ' ') {
      return inline(scan, Kind.HEADING);
    } else if (run >= 3 && "-=*_".indexOf(c) >= 0 && Names.next(line, end) == '\n') {
      scan.takeRest(Kind.PUNCTUATION);
    }
    return inline(scan, Kind.PLAIN);
  }

  private static State inline(Scan scan, Kind text) {
    return MarkdownInline.lex(scan, scan.line.length(), text) ? Block.PROSE : Block.COMMENT;
  }

  private static void takeQuotesAndBullets(Scan scan) {
    while (scan.hasMore()) {
      char c = scan.peek(0);
      int digits = 0;
      while (Character.isDigit(scan.peek(digits))) {
        digits++;
      }
      if (c <= ' ') {
        scan.at++;
      } else if (c == '>') {
        scan.take(1, Kind.PUNCTUATION);
      } else if ((digits > 0 ? ".)" : "-*+").indexOf(scan.peek(digits)) >= 0
          && scan.peek(digits + 1) == ' ') {
        scan.take(digits + 1, Kind.OPERATOR);
      } else {
        return;
      }
    }
  }

  private static State openFence(Scan scan, String marker, String name) {
    scan.takeRest(Kind.PUNCTUATION);
    Language language = Languages.named(name).orElse(Languages.PLAIN);
    // Markdown within Markdown could nest without end.
    return new Fence(
        marker, language.id().equals("markdown") ? Languages.PLAIN : language, State.START);
  }

  private State fenced(Scan scan, Fence fence, Spans spans) {
    while (scan.hasMore() && (scan.peek(0) <= ' ' || scan.sees(">"))) {
      scan.at++;
    }
    String line = scan.line;
    if (scan.sees(fence.marker()) && Names.next(line, runEnd(line, scan.at)) == '\n') {
      scan.takeRest(Kind.PUNCTUATION);
      return Block.PROSE;
    }
    spans.embed(0, line.length(), fence.language().id());
    if (fence.language().equals(Languages.PLAIN)) {
      spans.add(0, line.length(), Kind.CODE);
      return fence;
    }
    Lexer lexer = lexers.computeIfAbsent(fence.language(), language -> language.newLexer(deadline));
    return new Fence(fence.marker(), fence.language(), lexer.lex(line, fence.code(), spans));
  }

  /** Where the run of the character at an index ends. */
  static int runEnd(String line, int start) {
    int end = start;
    while (end < line.length() && line.charAt(end) == line.charAt(start)) {
      end++;
    }
    return end;
  }
}
