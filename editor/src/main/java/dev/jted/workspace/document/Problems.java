package dev.jted.workspace.document;

import dev.jted.text.Range;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The problems of one document, in the order of the text. They follow its edits. */
public final class Problems {
  private final Document document;
  private List<Problem> reported = List.of();
  private Map<Problem.Severity, Long> counts = Map.of();
  private @Nullable TrackedRanges places;

  Problems(Document document) {
    this.document = document;
  }

  /** Replaces them all with some that lie in the document's present text. */
  public void set(List<Problem> problems) {
    if (places != null) {
      places.close();
    }
    reported =
        problems.stream()
            .sorted(
                Comparator.comparingLong((Problem problem) -> problem.range().from())
                    .thenComparing(Problem::severity))
            .toList();
    counts =
        reported.stream().collect(Collectors.groupingBy(Problem::severity, Collectors.counting()));
    places =
        reported.isEmpty()
            ? null
            : new TrackedRanges(document, reported.stream().map(Problem::range).toList());
  }

  public boolean isEmpty() {
    return places == null;
  }

  public List<Problem> all() {
    return touching(0, Long.MAX_VALUE);
  }

  public List<Problem> touching(long from, long to) {
    if (places == null) {
      return List.of();
    }
    var found = new ArrayList<Problem>();
    List<Range> ranges = places.ranges();
    for (int i = 0; i < ranges.size(); i++) {
      if (ranges.get(i).from() <= to && from <= ranges.get(i).to()) {
        found.add(reported.get(i).at(ranges.get(i)));
      }
    }
    return found;
  }

  public int count(Problem.Severity severity) {
    return counts.getOrDefault(severity, 0L).intValue();
  }
}
