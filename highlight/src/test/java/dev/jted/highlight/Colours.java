package dev.jted.highlight;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.highlight.textmate.Deadline;
import java.util.ArrayList;
import java.util.List;

/** Lexes whole texts in one fresh pass: the reference for the other tests. */
final class Colours {
  private final List<String> lines;
  private final List<List<Span>> spans;

  private Colours(Language language, List<String> lines) {
    this.lines = lines;
    this.spans = freshPass(language, lines);
  }

  static Colours of(String language, String text) {
    return new Colours(Languages.named(language).orElseThrow(), text.lines().toList());
  }

  static List<List<Span>> freshPass(Language language, List<String> lines) {
    Lexer lexer = language.newLexer(Deadline.blocking());
    State state = State.START;
    var all = new ArrayList<List<Span>>();
    for (String line : lines) {
      var spans = new Spans();
      state = lexer.lex(line, state, spans);
      all.add(spans.toList());
    }
    return all;
  }

  /** Asserts that exactly these pieces, in this order, have a kind. */
  Colours has(Kind kind, String... expected) {
    var pieces = new ArrayList<String>();
    for (int i = 0; i < lines.size(); i++) {
      for (Span span : spans.get(i)) {
        if (span.kind() == kind) {
          pieces.add(lines.get(i).substring(span.start(), span.end()));
        }
      }
    }
    assertThat(pieces).as("%s in %s", kind, lines).containsExactly(expected);
    return this;
  }
}
