package dev.jted.edit;

import dev.jted.text.Range;
import dev.jted.text.Utf8;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Text to insert, with places for Tab to go to, as in {@code for (${1:i} = 0; $1 < n; $1++) $0}.
 *
 * @param stops in Tab's order, with offsets from the start of the text. The last is where to end.
 */
public record Snippet(String text, List<TabStop> stops) {
  /** Spans that are edited together, and the words offered for them. */
  public record TabStop(List<Range> spans, List<String> choices) {}

  public static Snippet plain(String text) {
    return new Snippet(text, List.of(new TabStop(List.of(Range.at(Utf8.length(text))), List.of())));
  }

  /** What is malformed stays as text. The layout is applied to each line end and tab. */
  public static Snippet parse(String source, UnaryOperator<String> layout) {
    // A place may be repeated before the one that gives its text.
    Map<Integer, String> defaults = new SnippetParser(source, layout, Map.of()).defaults();
    return new SnippetParser(source, layout, defaults).snippet();
  }
}
