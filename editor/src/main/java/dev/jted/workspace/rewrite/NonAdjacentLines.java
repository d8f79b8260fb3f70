package dev.jted.workspace.rewrite;

import dev.jted.diff.Diff;
import dev.jted.diff.Hunk;
import dev.jted.scripting.Line;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Distributes a script's result over lines that are not adjacent in the file. A diff alone treats
 * them as neighbours, and would pile lines up in one place while it empties another.
 */
final class NonAdjacentLines {
  private NonAdjacentLines() {}

  /** The changes from the texts of some lines: by a plain diff, unless the lines lie apart. */
  static List<Hunk> hunks(List<? extends Line> lines, List<String> old, List<String> fresh) {
    boolean liesApart =
        !lines.isEmpty() && lines.getLast().number() - lines.getFirst().number() >= lines.size();
    return liesApart ? hunks(old, fresh) : Diff.hunks(old, fresh);
  }

  static List<Hunk> hunks(List<String> old, List<String> fresh) {
    int share = fresh.size() / old.size();
    if (share > 0 && fresh.size() % old.size() == 0 && (share == 1 || keepsLocations(old, fresh))) {
      return IntStream.range(0, old.size())
          .mapToObj(i -> new Hunk(i, i + 1, i * share, (i + 1) * share))
          .toList();
    }
    List<Hunk> hunks = Diff.hunks(old, fresh);
    return movesALine(hunks, old, fresh)
        ? List.of(new Hunk(0, old.size(), 0, fresh.size()))
        : hunks;
  }

  /** Whether dividing the result evenly keeps every unchanged line at its original location. */
  private static boolean keepsLocations(List<String> old, List<String> fresh) {
    int share = fresh.size() / old.size();
    var present = new HashSet<>(fresh);
    return IntStream.range(0, old.size())
        .filter(i -> present.contains(old.get(i)))
        .allMatch(i -> fresh.subList(i * share, (i + 1) * share).contains(old.get(i)));
  }

  private static boolean movesALine(List<Hunk> hunks, List<String> old, List<String> fresh) {
    var removed = new HashSet<String>();
    hunks.forEach(hunk -> removed.addAll(old.subList(hunk.oldFrom(), hunk.oldTo())));
    return hunks.stream()
        .flatMap(hunk -> fresh.subList(hunk.newFrom(), hunk.newTo()).stream())
        .anyMatch(removed::contains);
  }
}
