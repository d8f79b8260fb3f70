package dev.jted.edit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.highlight.Highlighter;
import dev.jted.highlight.Languages;
import dev.jted.text.Range;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import dev.jted.text.Utf8;
import dev.jted.workspace.document.Highlighting;
import java.util.ArrayList;
import java.util.function.Function;

/** Writes a state as a string: ‸ is a cursor, and « » enclose a selection whose head is at ». */
public final class Marked {
  public static final Conventions CODE = new Conventions(4, "  ", "\n", true);

  private Marked() {}

  public static State parse(String marked, Conventions conventions) {
    return parse(marked, conventions, "javascript");
  }

  /** A state whose syntax is always known. */
  public static State parse(String marked, Conventions conventions, String language) {
    var plain = new StringBuilder();
    var ranges = new ArrayList<Range>();
    long anchor = 0;
    for (int i = 0; i < marked.length(); i++) {
      long offset = Utf8.length(plain.toString(), 0, plain.length());
      switch (marked.charAt(i)) {
        case '‸' -> ranges.add(Range.at(offset));
        case '«' -> anchor = offset;
        case '»' -> ranges.add(new Range(anchor, offset));
        default -> plain.append(marked.charAt(i));
      }
    }
    Text text = Text.of(plain.toString());
    var syntax = new Highlighting(text, Highlighter::blocking);
    syntax.use(Languages.named(language).orElseThrow());
    return new State(text, Selection.of(ranges, ranges.size() - 1), conventions, syntax);
  }

  public static String show(Text text, Selection selection) {
    var out = new StringBuilder();
    long at = 0;
    for (Range range : selection.ranges()) {
      out.append(text.string(at, range.from()));
      out.append(range.isEmpty() ? "‸" : "«" + text.string(range.from(), range.to()) + "»");
      at = range.to();
    }
    return out + text.string(at, text.length());
  }

  public static void assertEdit(String before, Function<State, Edit> function, String after) {
    assertEdit(CODE, before, function, after);
  }

  public static void assertEdit(
      Conventions conventions, String before, Function<State, Edit> function, String after) {
    State state = parse(before, conventions);
    Edit edit = function.apply(state);
    assertThat(show(edit.changes().apply(state.text()), edit.selection())).isEqualTo(after);
  }

  public static void assertSelects(
      String before, Function<State, Selection> function, String after) {
    State state = parse(before, CODE);
    assertThat(show(state.text(), function.apply(state))).isEqualTo(after);
  }
}
