package dev.jted.search.fuzzy;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Places a term's letters in order, with any gaps between them. It reads the bytes once and keeps
 * three numbers a letter where the textbook keeps a table, so a line of any length costs no memory.
 */
final class FuzzyAligner implements Aligner {

  /** A placed letter, and the placing of those before it. */
  private record Trail(int from, int to, @Nullable Trail before) {}

  private final Term term;

  private final LetterReader reader = new LetterReader();

  /** For each ASCII character, its last index in the term, or -1. */
  private final int[] lastIndex = new int[0x80];

  /** For each ASCII letter, the index of the same letter earlier in the term, or -1. */
  private final int[] earlierIndex;

  // For each letter: where it was last placed, the score up to there, and the highest score plus
  // position of any placing, which is the one to go on from after a gap.
  private final int[] lastPosition;
  private final int[] lastScore;
  private final int[] bestReach;

  // The placings behind those numbers, kept only while marking.
  private final @Nullable Trail[] lastTrail;
  private final @Nullable Trail[] bestTrail;
  private @Nullable Trail winner;

  private int end;

  FuzzyAligner(Term term) {
    this.term = term;
    int count = term.letters.length;
    earlierIndex = new int[count];
    lastPosition = new int[count];
    lastScore = new int[count];
    bestReach = new int[count];
    lastTrail = new Trail[count];
    bestTrail = new Trail[count];
    for (int c = 0; c < lastIndex.length; c++) {
      lastIndex[c] = indexBefore(count, c);
    }
    for (int i = 0; i < count; i++) {
      earlierIndex[i] = indexBefore(i, term.letters[i]);
    }
  }

  @Override
  public int score(byte[] bytes, int from, int to) {
    return align(bytes, from, to, false);
  }

  @Override
  public int end() {
    return end;
  }

  @Override
  public void mark(byte[] bytes, int from, int to, BitSet marks) {
    winner = null;
    align(bytes, from, to, true);
    for (Trail trail = winner; trail != null; trail = trail.before) {
      marks.set(trail.from, trail.to);
    }
  }

  private int align(byte[] bytes, int from, int to, boolean marking) {
    int last = lastPosition.length - 1;
    Arrays.fill(lastPosition, NONE);
    Arrays.fill(bestReach, NONE);
    int best = NONE;
    int before = ' ';
    for (int at = from, position = 0; at < to; position++) {
      int start = at;
      int c = bytes[at];
      int index;
      if (c >= 0 && (at + 1 == to || bytes[at + 1] >= 0)) {
        index = lastIndex[c];
        at++;
      } else {
        c = reader.read(bytes, at, to);
        at = reader.end();
        index = indexBefore(last + 1, c);
      }
      for (; index >= 0; index = c < 0x80 ? earlierIndex[index] : indexBefore(index, c)) {
        int score = place(index, position, before, c);
        if (score == NONE) {
          continue;
        }
        boolean wins = index == last && score > best && (!term.atEnd || at == to);
        if (wins) {
          best = score;
          end = at;
        }
        if (marking) {
          trace(index, position, score, start, at);
          winner = wins ? lastTrail[index] : winner;
        }
        lastPosition[index] = position;
        lastScore[index] = score;
        bestReach[index] = Math.max(bestReach[index], score + position);
      }
      before = c;
    }
    return best;
  }

  /** The best score up to a letter if it is placed at this position. */
  private int place(int index, int position, int before, int c) {
    if (index == 0) {
      return term.atStart && position > 0 ? NONE : Bonus.FIRST_LETTER_FACTOR * Bonus.of(before, c);
    }
    int inRun = scoreInRun(index, position);
    if (term.exact || bestReach[index - 1] == NONE) {
      return inRun;
    }
    return Math.max(inRun, bestReach[index - 1] - (position - 1) - Bonus.GAP + Bonus.of(before, c));
  }

  private int scoreInRun(int index, int position) {
    return lastPosition[index - 1] == position - 1 ? lastScore[index - 1] + Bonus.RUN : NONE;
  }

  private void trace(int index, int position, int score, int from, int to) {
    Trail before = null;
    if (index > 0) {
      before = score == scoreInRun(index, position) ? lastTrail[index - 1] : bestTrail[index - 1];
    }
    lastTrail[index] = new Trail(from, to, before);
    if (score + position > bestReach[index]) {
      bestTrail[index] = lastTrail[index];
    }
  }

  private int indexBefore(int limit, int codePoint) {
    int letter = term.normal(codePoint);
    int plain = term.plain(codePoint);
    int index = limit - 1;
    while (index >= 0 && term.letters[index] != letter && term.letters[index] != plain) {
      index--;
    }
    return index;
  }
}
