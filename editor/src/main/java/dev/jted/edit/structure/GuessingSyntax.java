package dev.jted.edit.structure;

import dev.jted.edit.Syntax;
import dev.jted.highlight.Comment;
import dev.jted.highlight.Context;
import dev.jted.highlight.Kind;
import dev.jted.highlight.Language;
import dev.jted.highlight.Span;
import dev.jted.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A syntax that always has an answer. A block can reach much further than the highlighter has come,
 * and there quotes and line comments are found a line at a time.
 */
final class GuessingSyntax implements Syntax {
  /** Each question that the highlighter cannot answer gives it work, so only so many are asked. */
  private static final int MOST_MISSES = 16;

  private final Text text;
  private final Language language;
  private final @Nullable Syntax known;
  private int misses;

  GuessingSyntax(Text text, Language language, @Nullable Syntax known) {
    this.text = text;
    this.language = language;
    this.known = known;
  }

  boolean hasMissed() {
    return misses > 0;
  }

  @Override
  public Language language() {
    return language;
  }

  @Override
  public Optional<Context> contextAt(long offset) {
    return known == null || misses >= MOST_MISSES ? Optional.empty() : known.contextAt(offset);
  }

  @Override
  public Optional<List<Span>> knownSpans(int line) {
    if (known != null && misses < MOST_MISSES) {
      Optional<List<Span>> spans = known.knownSpans(line);
      if (spans.isPresent()) {
        return spans;
      }
      misses++;
    }
    return Optional.of(guess(text.line(line)));
  }

  @Override
  public boolean isCode(long offset) {
    return known == null || known.isCode(offset);
  }

  private List<Span> guess(String line) {
    String quotes = String.join("", language.quotes());
    String comment = language.lineComment().map(Comment::open).orElse("\n");
    var spans = new ArrayList<Span>();
    for (int at = 0; at < line.length(); at++) {
      if (line.startsWith(comment, at) && (at == 0 || line.charAt(at - 1) <= ' ')) {
        spans.add(new Span(at, line.length(), Kind.COMMENT));
        break;
      }
      int close = quotes.indexOf(line.charAt(at)) < 0 ? -1 : closingQuote(line, at);
      if (close >= 0) {
        spans.add(new Span(at, close + 1, Kind.STRING));
        at = close;
      }
    }
    return spans;
  }

  private static int closingQuote(String line, int open) {
    for (int at = open + 1; at < line.length(); at += line.charAt(at) == '\\' ? 2 : 1) {
      if (line.charAt(at) == line.charAt(open)) {
        return at;
      }
    }
    return -1;
  }
}
