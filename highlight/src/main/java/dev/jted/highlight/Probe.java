package dev.jted.highlight;

import org.jspecify.annotations.Nullable;

/**
 * Finds a cursor's context by lexing its line with a space typed there, and looking at the space.
 * That tells an open string from a closed one in every lexer, with no help from any.
 */
final class Probe {
  private Probe() {}

  static Context contextAt(Lexer lexer, Language host, Row row, int index) {
    String text = row.text();
    var spans = Spans.watching(index);
    State after =
        lexer.lex(text.substring(0, index) + ' ' + text.substring(index), row.before(), spans);
    if (index == text.length() && !after.equals(row.after())) {
      // The space spoilt a here-document's end or a continuation: what counts is what follows.
      var next = Spans.watching(0);
      lexer.lex(" ", row.after(), next);
      return context(next.meaningAt(0), next.embedded(), host);
    }
    return context(spans.meaningAt(index), spans.embedded(), host);
  }

  private static Context context(Kind meaning, @Nullable String embedded, Language host) {
    Context.Kind kind =
        switch (meaning) {
          case STRING, REGEX -> Context.Kind.STRING;
          case COMMENT -> Context.Kind.COMMENT;
          default -> Context.Kind.CODE;
        };
    return new Context(kind, embedded == null ? host : Languages.named(embedded).orElse(host));
  }
}
