package dev.jted.ui.script;

import dev.jted.edit.Edit;
import dev.jted.scripting.Replacement;
import dev.jted.text.Change;
import dev.jted.text.ChangeCollector;
import dev.jted.text.ChangeSet;
import dev.jted.text.Range;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import dev.jted.workspace.rewrite.LineEndFitting;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;

/**
 * The editing calls of the script API. New line ends follow the file, and a cursor ends after text
 * that is inserted at it, as if it had been typed.
 */
record ScriptEdits(Text text, Selection selection, String newline) {
  Edit replace(long from, long to, String string) {
    if (from == to && from > 0 && text.byteAt(from - 1) == '\r' && text.byteAt(from) == '\n') {
      // The end of a line, as indexOf('\n') finds it, lies inside a CRLF.
      return replace(Change.insert(from - 1, fit(from, to, string)));
    }
    return replace(Change.replace(from, to, fit(from, to, string)));
  }

  /** Applies a change without adjusting its line ends. */
  Edit replace(Change change) {
    var changes = ChangeSet.of(change.trimmed(text));
    long end = change.to() + change.growth();
    Set<Long> insertions = insertions(changes);
    // Trimming must not show in a range that ends where the script's span does.
    return new Edit(
        changes,
        selection.transform(
            range -> {
              if (range.to() != change.to()) {
                return follow(range, changes, insertions);
              }
              return range.isEmpty()
                  ? Range.at(end)
                  : range.from() == change.from()
                      ? range.spanning(change.from(), end)
                      : range.map(changes);
            }));
  }

  Edit replaceLines(SortedMap<Integer, List<String>> replacements) {
    var collector = new ChangeCollector(text);
    replacements.forEach(
        (line, lines) -> {
          long next = text.lineStart(line + 1);
          collector.replace(
              text.lineStart(line),
              next,
              Replacement.join(lines, text.string(text.lineEnd(line), next), newline));
        });
    ChangeSet changes = collector.changes();
    Set<Long> insertions = insertions(changes);
    return new Edit(changes, selection.transform(range -> follow(range, changes, insertions)));
  }

  private String fit(long from, long to, String string) {
    return LineEndFitting.fit(text.slice(from, to), string, newline);
  }

  private static Set<Long> insertions(ChangeSet changes) {
    return changes.changes().stream()
        .filter(change -> change.from() == change.to())
        .map(Change::from)
        .collect(Collectors.toSet());
  }

  private static Range follow(Range range, ChangeSet changes, Set<Long> insertions) {
    return range.isEmpty() && insertions.contains(range.head())
        ? Range.at(changes.map(range.head(), ChangeSet.Bias.AFTER))
        : range.map(changes);
  }
}
