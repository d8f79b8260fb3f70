package dev.jted.search.fuzzy;

import dev.jted.text.Utf8;
import java.util.BitSet;

/** Places a forgiving term: as one run from the start of a word, with at most one slip. */
final class RunAligner implements Aligner {
  private final Term term;
  private final RunReader runs;
  private final LetterReader reader = new LetterReader();
  private int start;
  private int end;

  RunAligner(Term term) {
    this.term = term;
    this.runs = new RunReader(term);
  }

  @Override
  public int score(byte[] bytes, int from, int to) {
    int best = NONE;
    for (int at = from; at < to; at++) {
      if (!runs.mayStart(bytes, at, to) || Utf8.isContinuation(bytes[at])) {
        continue;
      }
      int bonus = Bonus.of(letterBefore(bytes, from, at), reader.read(bytes, at, to));
      int runEnd = bonus > 0 ? runs.end(bytes, at, to) : -1;
      if (runEnd >= 0) {
        int score = Bonus.ofRun(bonus, term.letters.length) - runs.cost();
        if (score > best) {
          best = score;
          start = at;
          end = runEnd;
        }
      }
    }
    return best;
  }

  private int letterBefore(byte[] bytes, int from, int at) {
    int first = at - 1;
    while (first > Math.max(from, at - 4) && Utf8.isContinuation(bytes[first])) {
      first--;
    }
    return at == from ? ' ' : reader.read(bytes, first, at);
  }

  @Override
  public int end() {
    return end;
  }

  @Override
  public void mark(byte[] bytes, int from, int to, BitSet marks) {
    if (score(bytes, from, to) != NONE) {
      marks.set(start, end);
    }
  }
}
