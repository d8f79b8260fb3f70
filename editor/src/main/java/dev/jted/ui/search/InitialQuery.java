package dev.jted.ui.search;

import dev.jted.edit.Words;
import dev.jted.text.Range;
import dev.jted.text.Text;
import dev.jted.workspace.document.View;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The text that a search starts with. */
final class InitialQuery {
  private static final int LONGEST = 200;

  private InitialQuery() {}

  /** The selection, if it is a short piece of one line. */
  static Optional<String> selection(View view) {
    return of(view.text(), view.selection().primary());
  }

  /** The selection, or if nothing is selected the word at the cursor. */
  static Optional<String> selectionOrWord(View view) {
    Text text = view.text();
    Range range = view.selection().primary();
    boolean takesWord =
        range.isEmpty()
            && (Words.isWordAt(text, range.head()) || Words.isWordBefore(text, range.head()));
    return of(text, takesWord ? Words.around(text, range.head()) : range);
  }

  /** A regular expression that matches just this. */
  static String asRegex(String seed) {
    return seed.replaceAll("[\\\\.+*?()|\\[\\]{}^$]", "\\\\$0");
  }

  /** A fuzzy query that finds this, though it may have characters that mean something there. */
  static String asQuery(String seed) {
    return Stream.of(seed.strip().split("\\s+"))
        .map(word -> word.matches("(['^!]|in:).*") ? "'" + word : word)
        .map(word -> word.replaceAll("[$\\\\]+$", ""))
        .collect(Collectors.joining(" "));
  }

  private static Optional<String> of(Text text, Range range) {
    boolean seeds =
        !range.isEmpty()
            && range.to() - range.from() <= LONGEST
            && range.to() <= text.lineEnd(text.lineOf(range.from()));
    return seeds ? Optional.of(text.string(range.from(), range.to())) : Optional.empty();
  }
}
