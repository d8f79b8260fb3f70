package dev.jted.ui.search;

import dev.jted.search.exact.Finder;
import dev.jted.task.LatestResult;
import dev.jted.task.Tasks;
import dev.jted.text.Range;
import dev.jted.text.Text;
import dev.jted.workspace.document.View;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Counts the matches on a worker, and says which of them is selected. */
final class MatchCount {
  private static final int MOST = 100_000;

  /** What a count of matches is for. */
  private record CountKey(Finder finder, Text text, List<Range> scope) {}

  private final LatestResult<CountKey, List<Long>> starts;

  MatchCount(Tasks tasks) {
    this.starts = new LatestResult<>(tasks);
  }

  /** "2 of 5", "5 matches", or an ellipsis while they are counted. */
  String describe(Finder finder, View view, List<Range> scope) {
    var subject = new CountKey(finder, view.text(), scope);
    return starts
        .get(subject, () -> () -> startsOf(subject))
        .map(found -> describe(found, view.selection().primary().from()))
        .orElse("…");
  }

  private static String describe(List<Long> found, long selected) {
    if (found.isEmpty()) {
      return "No matches";
    }
    int index = Collections.binarySearch(found, selected);
    String total = found.size() < MOST ? String.valueOf(found.size()) : MOST + "+";
    return index >= 0
        ? (index + 1) + " of " + total
        : total + (found.size() == 1 ? " match" : " matches");
  }

  void cancel() {
    starts.cancel();
  }

  private static List<Long> startsOf(CountKey subject) {
    var found = new ArrayList<Long>();
    subject
        .finder
        .within(subject.scope)
        .forEach(
            subject.text,
            0,
            subject.text.length(),
            match -> found.add(match.from()) && found.size() < MOST);
    return found;
  }
}
