package dev.jted.diff;

import com.github.difflib.algorithm.DiffAlgorithmListener;
import com.github.difflib.algorithm.myers.MyersDiff;
import dev.jted.text.LineReader;
import dev.jted.text.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the lines that two stretches of text have in common. Myers' algorithm takes time by the
 * square of the differences, so it is shown only the lines that both have somewhere: a file that a
 * formatter rewrote then costs little. If it still takes too long, the stretch stays one hunk.
 */
final class LineAlignment {
  private static final int MOST_DIFFERENCES = 2000;

  /** The lines of one side that the other has too, with their numbers. */
  private record Shared(List<String> lines, List<Integer> numbers) {
    static Shared of(List<String> all, int first, Set<String> other) {
      var shared = new Shared(new ArrayList<>(), new ArrayList<>());
      for (int i = 0; i < all.size(); i++) {
        if (other.contains(all.get(i))) {
          shared.lines.add(all.get(i));
          shared.numbers.add(first + i);
        }
      }
      return shared;
    }
  }

  private static final class TooDifferent extends RuntimeException {}

  private final List<Hunk> hunks = new ArrayList<>();
  private int oldLine;
  private int newLine;

  private LineAlignment(Hunk whole) {
    oldLine = whole.oldFrom();
    newLine = whole.newFrom();
  }

  /** The hunks that remain of one once its common lines are taken out. */
  static List<Hunk> split(Hunk whole, Text before, Text after) {
    List<String> oldLines = lines(before, whole.oldFrom(), whole.oldTo());
    List<String> newLines = lines(after, whole.newFrom(), whole.newTo());
    return split(whole, oldLines, newLines).orElse(List.of(whole));
  }

  /** The same, given the hunk's lines. Empty if they are too different. */
  static Optional<List<Hunk>> split(Hunk whole, List<String> oldLines, List<String> newLines) {
    var a = Shared.of(oldLines, whole.oldFrom(), new HashSet<>(newLines));
    var b = Shared.of(newLines, whole.newFrom(), new HashSet<>(oldLines));
    var onlyInA = new BitSet();
    var onlyInB = new BitSet();
    try {
      for (var change : new MyersDiff<String>().computeDiff(a.lines, b.lines, new Limit())) {
        onlyInA.set(change.startOriginal, change.endOriginal);
        onlyInB.set(change.startRevised, change.endRevised);
      }
    } catch (TooDifferent e) {
      return Optional.empty();
    }
    var alignment = new LineAlignment(whole);
    for (int i = onlyInA.nextClearBit(0), j = onlyInB.nextClearBit(0);
        i < a.lines.size();
        i = onlyInA.nextClearBit(i + 1), j = onlyInB.nextClearBit(j + 1)) {
      alignment.meet(a.numbers.get(i), b.numbers.get(j));
    }
    alignment.meet(whole.oldTo(), whole.newTo());
    return Optional.of(alignment.hunks);
  }

  /** Notes that two lines are the same. Whatever was skipped on the way to them is a hunk. */
  private void meet(int oldNumber, int newNumber) {
    if (oldNumber > oldLine || newNumber > newLine) {
      hunks.add(new Hunk(oldLine, oldNumber, newLine, newNumber));
    }
    oldLine = oldNumber + 1;
    newLine = newNumber + 1;
  }

  /** Some lines of a text, each with its line end. */
  static List<String> lines(Text text, int from, int to) {
    var lines = new ArrayList<String>();
    for (var reader = new LineReader(text, from); lines.size() < to - from; ) {
      LineReader.Line line = reader.next();
      lines.add(line.content() + line.ending());
    }
    return lines;
  }

  private static final class Limit implements DiffAlgorithmListener {
    @Override
    public void diffStart() {}

    @Override
    public void diffStep(int differences, int most) {
      if (differences > MOST_DIFFERENCES) {
        throw new TooDifferent();
      }
    }

    @Override
    public void diffEnd() {}
  }
}
