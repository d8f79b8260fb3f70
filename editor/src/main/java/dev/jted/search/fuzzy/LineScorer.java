package dev.jted.search.fuzzy;

import dev.jted.text.Utf8;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Scores the letters of a file's lines against a query. A plain word may match the file's path in
 * place of the line, as long as some word matches the line. For one thread.
 */
public final class LineScorer {
  /** The score of no match. */
  public static final int NONE = Aligner.NONE;

  /** How much more a word earns after a blank than after a sign. */
  public static final int EDGE_OF_BLANK =
      Bonus.FIRST_LETTER_FACTOR * (Bonus.AFTER_SPACE - Bonus.WORD_START);

  private final Query query;
  private final List<Term> wanted;
  private final Aligner[] aligners;
  private final Prefilter[] prefilters;
  private final Aligner[] unwanted;
  private final Spelling spelling;
  private final PathScores inPath;
  private final int[] inLine;
  private final Map<BitSet, Query> requiredByPathWords = new HashMap<>();

  private byte[] bytes = {};
  private int from;
  private int to;

  /** The word that loses least by counting in the line rather than in the path. */
  private int forced;

  public LineScorer(Query query) {
    this.query = query;
    wanted = query.wanted();
    aligners = new Aligner[wanted.size()];
    unwanted = new Aligner[query.terms.size() - wanted.size()];
    prefilters = new Prefilter[wanted.size()];
    int negated = 0;
    for (int i = 0; i < query.terms.size(); i++) {
      Term term = query.terms.get(i);
      if (term.negated) {
        unwanted[negated++] = Aligner.of(term);
      } else {
        aligners[i - negated] = Aligner.of(term);
        prefilters[i - negated] = term.prefilter(Prefilters.Need.IN_LINE);
      }
    }
    spelling = new Spelling(wanted);
    inPath = new PathScores(wanted);
    inLine = new int[wanted.size()];
  }

  /** Turns to a file, and gives the words that its lines have to match by themselves. */
  public Query setPath(String path) {
    BitSet pathWords = inPath.read(Utf8.encode(path));
    if (pathWords.isEmpty()) {
      return query;
    }
    Query required = requiredByPathWords.get(pathWords);
    if (required == null) {
      required = query.without(pathWords);
      requiredByPathWords.put((BitSet) pathWords.clone(), required);
    }
    return required;
  }

  /** Whether a word is the file's name, with or without its extension. */
  public boolean namesFile() {
    return inPath.namesFile();
  }

  /** Turns to a line. The blanks around it, a CR among them, are no part of it. */
  public void setLine(byte[] block, int start, int end) {
    bytes = block;
    from = Scorer.afterBlanks(block, start, end);
    to = Scorer.beforeBlanks(block, from, end);
  }

  /** The line's length in bytes. */
  public int length() {
    return to - from;
  }

  /** The sum of the words' scores, or {@link #NONE}. What follows needs this to have matched. */
  public int score() {
    // A search has filtered by one word already, and filtering is far quicker than aligning.
    for (int i = 0; i < aligners.length && aligners.length > 1; i++) {
      if (inPath.score(i) == NONE && prefilters[i].next(bytes, from, to) < 0) {
        return NONE;
      }
    }
    int sum = 0;
    int leastLoss = aligners.length == 0 ? 0 : Integer.MAX_VALUE;
    for (int i = 0; i < aligners.length; i++) {
      inLine[i] = aligners[i].score(bytes, from, to);
      int best = Math.max(inLine[i], inPath.score(i));
      if (best == NONE) {
        return NONE;
      }
      sum += best;
      if (inLine[i] != NONE && best - inLine[i] < leastLoss) {
        leastLoss = best - inLine[i];
        forced = i;
      }
    }
    for (Aligner aligner : unwanted) {
      if (aligner.score(bytes, from, to) != NONE) {
        return NONE;
      }
    }
    return leastLoss == Integer.MAX_VALUE ? NONE : sum - leastLoss;
  }

  /** How many words a line is wanted to have. */
  public int words() {
    return aligners.length;
  }

  /** How many letters those words have. */
  public int letters() {
    int letters = 0;
    for (int i = 0; i < wanted.size(); i++) {
      letters += wanted.get(i).letters.length;
    }
    return letters;
  }

  /** An index within the match: of a word that the line has. */
  public int somewhere() {
    if (aligners.length == 0) {
      return from;
    }
    aligners[forced].score(bytes, from, to);
    return aligners[forced].end() - 1;
  }

  /** The line's chains, from the first. */
  public Spelling spelling() {
    return spelling.in(bytes, from, to);
  }

  /** How many words are in a chain or in the path. */
  public int wordsOf(Spelling chain) {
    int count = 0;
    for (int i = 0; i < aligners.length; i++) {
      count += chain.has(i) || inPath.score(i) != NONE ? 1 : 0;
    }
    return count;
  }

  /** How many words are in a span of the line or in the path; 0 if none is in the span. */
  public int wordsWithin(int start, int end) {
    int count = 0;
    boolean any = false;
    for (int i = 0; i < aligners.length; i++) {
      boolean isWithin = isWithin(i, start, end);
      any |= isWithin;
      count += isWithin || inPath.score(i) != NONE ? 1 : 0;
    }
    return any ? count : 0;
  }

  /**
   * The indexes of the matched bytes, counted from an origin at or before the line's start. Each
   * word is placed within a span if it fits there.
   */
  public BitSet markedBytes(int origin, int start, int end) {
    var marks = new BitSet();
    byte[] line = Arrays.copyOfRange(bytes, origin, to);
    boolean anyWithin = wordsWithin(start, end) > 0;
    for (int i = 0; i < aligners.length; i++) {
      if (isWithin(i, start, end)) {
        aligners[i].mark(line, start - origin, end - origin, marks);
      } else if (inLine[i] >= inPath.score(i) || (i == forced && !anyWithin)) {
        aligners[i].mark(line, from - origin, to - origin, marks);
      }
    }
    return marks;
  }

  /** The UTF-16 indexes of the path's matched characters. */
  public BitSet markedInPath() {
    return inPath.marked();
  }

  /** Whether the line leaves no doubt that the query is free of slips. */
  public boolean matchesWell() {
    for (int i = 0; i < aligners.length; i++) {
      if (inPath.score(i) == NONE && Slips.isLikely(wanted.get(i), bytes, from, to)) {
        return false;
      }
    }
    return true;
  }

  private boolean isWithin(int word, int start, int end) {
    return inLine[word] != NONE
        && !wanted.get(word).isAnchored()
        && prefilters[word].next(bytes, start, end) >= 0
        && aligners[word].score(bytes, start, end) >= inLine[word] - EDGE_OF_BLANK;
  }
}
