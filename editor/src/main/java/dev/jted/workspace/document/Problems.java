package dev.jted.workspace.document;

import dev.jted.text.Tracked;
import dev.jted.text.TrackedRanges;
import dev.jted.text.Tracking;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * The problems that were last reported for a document, in the order of the text. They follow its
 * edits.
 */
public final class Problems {
  private final Document document;
  private final TrackedRanges<Problem> ranges;
  private final Map<Problem.Severity, Integer> counts = new EnumMap<>(Problem.Severity.class);

  Problems(Document document, List<Problem> problems) {
    var tracked = new ArrayList<Tracked<Problem>>();
    for (Problem problem : problems) {
      tracked.add(Tracked.of(problem.range(), Tracking.INCLUSIVE, problem));
      counts.merge(problem.severity(), 1, Integer::sum);
    }
    tracked.sort((a, b) -> a.value().severity().compareTo(b.value().severity()));
    this.document = document;
    this.ranges = document.version().track(tracked);
  }

  public boolean isEmpty() {
    return ranges.now().isEmpty();
  }

  public List<Problem> all() {
    return touching(0, Long.MAX_VALUE);
  }

  public List<Problem> touching(long from, long to) {
    var found = new ArrayList<Problem>();
    for (Tracked<Problem> each : ranges.now().touching(from, to)) {
      found.add(each.value().at(each.in(document.text())));
    }
    return found;
  }

  public int count(Problem.Severity severity) {
    return counts.getOrDefault(severity, 0);
  }
}
