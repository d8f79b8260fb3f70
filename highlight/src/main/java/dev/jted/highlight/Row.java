package dev.jted.highlight;

import java.util.List;

/**
 * What a line's text gave when it was lexed from one state.
 *
 * @param meanings the spans again, except that all of a string or a comment is marked as one
 */
record Row(String text, State before, State after, List<Span> spans, List<Span> meanings) {
  private static final State UNKNOWN = new State() {};

  static Row lex(Lexer lexer, String text, State before) {
    var spans = new Spans();
    State after = lexer.lex(text, before, spans);
    return new Row(text, before, after, spans.toList(), spans.meanings());
  }

  /** Follows from no state, and so is only good for {@link #spansStretchedTo}. */
  Row outdated() {
    return new Row(text, UNKNOWN, UNKNOWN, spans, meanings);
  }

  /** Colours for an edited line that there is no time to lex, so that it does not flicker. */
  List<Span> spansStretchedTo(String edited) {
    int shorter = Math.min(text.length(), edited.length());
    int same = 0;
    while (same < shorter && text.charAt(same) == edited.charAt(same)) {
      same++;
    }
    int growth = edited.length() - text.length();
    var stretched = new Spans();
    for (Span span : spans) {
      stretched.add(
          moved(span.start(), same, growth), moved(span.end(), same, growth), span.kind());
    }
    return stretched.toList();
  }

  private static int moved(int index, int edit, int growth) {
    return index < edit ? index : Math.max(edit, index + growth);
  }
}
