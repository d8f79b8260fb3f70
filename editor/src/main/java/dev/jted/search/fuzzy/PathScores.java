package dev.jted.search.fuzzy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * How well each word of a line search matches a file's path. Only a close match counts, since a
 * long path has the letters of most short words somewhere. For one thread.
 */
final class PathScores {
  /** What a word loses in a folder's name. */
  private static final int IN_FOLDERS = 6;

  private final List<Term> terms;
  private final Aligner[] aligners;
  private final RunReader[] runs;
  private final Prefilter[] prefilters;
  private final int[] scores;
  private final BitSet matched = new BitSet();
  private byte[] path = {};
  private int name;
  private boolean namesFile;

  /** Case is ignored, since the class {@code Runner} is often in {@code runner.rb}. */
  PathScores(List<Term> words) {
    terms = words.stream().map(Term::ignoringCase).toList();
    aligners = new Aligner[terms.size()];
    runs = new RunReader[terms.size()];
    prefilters = new Prefilter[terms.size()];
    scores = new int[terms.size()];
    Arrays.fill(scores, Aligner.NONE);
    for (int i = 0; i < scores.length; i++) {
      aligners[i] = Aligner.of(terms.get(i));
      runs[i] = new RunReader(terms.get(i));
      prefilters[i] = terms.get(i).prefilter(Prefilters.Need.IN_LABEL);
    }
  }

  /** Turns to a path, and gives the indexes of the words that match it, until the next call. */
  BitSet read(byte[] bytes) {
    path = bytes;
    name = Scorer.nameStart(path, 0, path.length);
    matched.clear();
    namesFile = false;
    for (int i = 0; i < scores.length; i++) {
      boolean mayMatch = !terms.get(i).exact && prefilters[i].next(path, 0, path.length) >= 0;
      // A query's only word has to match the line.
      scores[i] = mayMatch && scores.length > 1 ? align(i) : Aligner.NONE;
      matched.set(i, scores[i] != Aligner.NONE);
      namesFile |= mayMatch && runs[i].isFileName(path, name, path.length);
    }
    return matched;
  }

  int score(int word) {
    return scores[word];
  }

  boolean namesFile() {
    return namesFile;
  }

  BitSet marked() {
    var marks = new BitSet();
    for (int i = matched.nextSetBit(0); i >= 0; i = matched.nextSetBit(i + 1)) {
      boolean isInName = aligners[i].score(path, name, path.length) == scores[i];
      aligners[i].mark(path, isInName ? name : 0, path.length, marks);
    }
    return Scorer.toUtf16(marks, path, 0, path.length);
  }

  private int align(int word) {
    int anywhere = aligners[word].score(path, 0, path.length);
    int inName =
        anywhere == Aligner.NONE ? anywhere : aligners[word].score(path, name, path.length);
    Term term = terms.get(word);
    boolean isClose = Math.max(anywhere, inName) >= Bonus.ceiling(term.letters.length) * 3 / 4;
    return isClose ? Math.max(inName, anywhere - IN_FOLDERS) : Aligner.NONE;
  }
}
