package dev.jted.search.code;

import dev.jted.highlight.Definitions;
import dev.jted.highlight.Kind;
import dev.jted.highlight.LiteralScan;
import dev.jted.search.fuzzy.LineScorer;
import dev.jted.search.fuzzy.Prefilter;
import dev.jted.search.fuzzy.Query;
import dev.jted.search.fuzzy.Spelling;
import java.util.BitSet;
import java.util.Set;

/**
 * Ranks lines as code. To the score of a line's letters it adds what the words spell, whether they
 * name what the line defines, and what kind of file it is in. Each step costs more than the one
 * before, so a line is dropped as soon as it cannot reach the score that is needed. For one thread.
 */
public final class LineRanker {
  /** The line does not match. */
  public static final int NO_MATCH = LineScorer.NONE;

  /** The line has the letters, but ranks too low or is filtered out. */
  public static final int PASSED_OVER = NO_MATCH + 1;

  /** For each word that follows on from the one before. A phrase has to outweigh all penalties. */
  private static final int JOINT = 32;

  private static final int WHOLE_NAME = 24;
  private static final int AS_TYPED = 3;
  private static final int FILE_NAME = 6;

  /** For spelling all of a defined name. A declared one gets half. */
  private static final int WHOLE_DEFINITION = 48;

  /**
   * For matching within one. It is below {@link #WHOLE_NAME}, so that once enough whole names are
   * found, a search can skip all other lines.
   */
  private static final int IN_DEFINITION = 20;

  /** Each letter of such a name beyond those typed costs a point, up to this many. */
  private static final int MOST_UNMATCHED = 8;

  private static final int NOT_CODE = -10;
  private static final int SECONDARY_FILE = -20;

  /**
   * What stands in for the parts of a line that a filter leaves out. It matches as a sign would.
   */
  private static final byte BLANKED = 0x7F;

  private final LineScorer scorer;
  private final SourceFile file;
  private final Set<MatchRole> roles;
  private final boolean filters;
  private final int ceiling;
  private final int mostForWords;
  private final int mostUnlessSpelled;

  private byte[] block = {};
  private byte[] blanked = {};
  private int forFileName;
  private Prefilter anyMatch;
  private Prefilter selective;

  // The current line, its role, the span that earned its bonus, and that bonus.
  private int start;
  private int end;
  private MatchRole role = MatchRole.CODE;
  private int focusStart;
  private int focusEnd;
  private int bonus;

  /** The highest bonus that the last line could have if it defined a whole chain. */
  private int hope;

  /** Takes only matches that have one of the roles. The typed query may name kinds of files. */
  public LineRanker(Query query, Set<MatchRole> roles, String typed) {
    this.scorer = new LineScorer(query);
    this.file = new SourceFile(typed);
    this.roles = roles;
    this.filters = roles.size() < MatchRole.values().length;
    this.ceiling = query.ceiling();
    int words = scorer.words();
    int forName = WHOLE_NAME + AS_TYPED + WHOLE_DEFINITION;
    this.mostForWords = words == 0 ? 0 : JOINT * (words - 1) + forName;
    // One word that is neither in a chain nor in the path costs a joint, and its share.
    this.mostUnlessSpelled =
        words < 2 ? IN_DEFINITION : JOINT * (words - 2) + share(forName, words - 1);
    this.anyMatch = query.lineFilter();
    this.selective = anyMatch;
  }

  /**
   * Turns to a file, and gives the words that its lines have to match by themselves.
   *
   * @param isCurrent whether the user is working in it, which keeps it from sinking
   */
  public Query open(String path, boolean isCurrent, SourceFile.LanguageFinder language) {
    file.open(path, isCurrent, language);
    Query required = scorer.setPath(path);
    forFileName = scorer.namesFile() ? FILE_NAME : 0;
    anyMatch = required.lineFilter();
    selective = scorer.words() == 1 ? required.wholeNameFilter() : required.unbrokenFilter();
    return required;
  }

  /** Turns to the file's next block of whole lines. */
  public void setBlock(byte[] bytes, int length) {
    block = bytes;
    file.setBlock(bytes, length);
  }

  /** The highest score that a line of this file can have. */
  public int ceiling() {
    return ceiling + forFileName + mostForWords;
  }

  /** Lets through the lines of this file that may reach a score. */
  public Prefilter prefilter(int needed) {
    return isSelective(needed) ? selective : anyMatch;
  }

  /**
   * Whether only a line that spells out all words can reach a score. Short words match most lines,
   * but soon need that.
   */
  public boolean isSelective(int needed) {
    return needed > ceiling + forFileName + mostUnlessSpelled;
  }

  /** Turns to a line of the block, and gives its length without the blanks around it. */
  public int setLine(int from, int to) {
    start = from;
    end = to;
    scorer.setLine(block, start, end);
    return scorer.length();
  }

  /**
   * The score of that line if it has at least the needed one. Lines have to come in their order.
   */
  public int rank(int needed) {
    int letters = scorer.score();
    if (letters == LineScorer.NONE) {
      return NO_MATCH;
    }
    if (filters && letters + forFileName + mostForWords >= needed) {
      letters = Math.min(letters, scoreWantedParts());
    }
    int base = letters + forFileName;
    if (letters == LineScorer.NONE || base + mostForWords < needed) {
      return PASSED_OVER;
    }
    int headEnd = Definitions.headEnd(block, start, end);
    readSpelling(headEnd);
    if (base + Math.max(hope, bonus) < needed
        && (base + bonus + IN_DEFINITION < needed
            || base + bonus + bestPart(start, headEnd) < needed)) {
      return PASSED_OVER;
    }
    int spellingStart = focusStart;
    int spellingEnd = focusEnd;
    int spellingBonus = bonus;
    boolean defines = readDefinition();
    if (base + bonus < needed) {
      return PASSED_OVER;
    }
    if (defines && file.literals(start).kindAt(file.definitions().nameStart()) == Kind.PLAIN) {
      role = MatchRole.DEFINITION;
    } else {
      focus(spellingStart, spellingEnd, spellingBonus);
      role = roleOfUse();
    }
    int score = scorer.words() == 0 ? 0 : base + bonus + penalties();
    return score >= needed && roles.contains(role) ? score : PASSED_OVER;
  }

  /** Whether the match in the line that last had a score is the name that it defines. */
  public boolean isDefinition() {
    return role == MatchRole.DEFINITION;
  }

  /** The indexes of that line's matched bytes, from its start. */
  public BitSet marks() {
    return scorer.markedBytes(start, focusStart, focusEnd);
  }

  /** The UTF-16 indexes of the matched characters of the file's path. */
  public BitSet marksInPath() {
    return scorer.markedInPath();
  }

  /** Finds the best chain of words. A bonus is shared out by the words that have a part in it. */
  private void readSpelling(int headEnd) {
    focus(0, 0, 0);
    hope = 0;
    for (Spelling chain = scorer.spelling(); chain.next(); ) {
      int value = valueOf(chain);
      if (value > bonus) {
        focus(chain.start(), chain.end(), value);
      }
      if (chain.start() < headEnd && chain.isWhole()) {
        hope = Math.max(hope, value + share(WHOLE_DEFINITION, scorer.wordsOf(chain)));
      }
    }
  }

  /** The most that the words earn for matching within one name of a span, if it were defined. */
  private int bestPart(int from, int to) {
    int best = 0;
    for (int name = from, after; name < to; name = after + 1) {
      after = name;
      while (after < to && Spelling.isNameByte(block[after])) {
        after++;
      }
      int unmatched = Math.clamp(after - name - scorer.letters(), 0, MOST_UNMATCHED);
      int worth = IN_DEFINITION - unmatched - edge(name);
      if (after > name && worth > best) {
        best = Math.max(best, share(worth, scorer.wordsWithin(name, after)));
      }
    }
    return best;
  }

  /** Letters earn more after a blank, but "*name" is as good a definition as " name". */
  private int edge(int name) {
    return name == start || block[name - 1] <= ' ' ? LineScorer.EDGE_OF_BLANK : 0;
  }

  private int valueOf(Spelling chain) {
    int whole = chain.isWhole() ? WHOLE_NAME + (chain.isAsTyped() ? AS_TYPED : 0) : 0;
    return JOINT * (chain.count() - 1) + share(whole, scorer.wordsOf(chain));
  }

  /** Whether the line looks like the definition of what is sought. If so, raises the bonus. */
  private boolean readDefinition() {
    Definitions.Standing standing = file.standing(start);
    if (standing == Definitions.Standing.NONE || scorer.words() == 0) {
      return standing != Definitions.Standing.NONE;
    }
    int nameStart = file.definitions().nameStart();
    int nameEnd = file.definitions().nameEnd();
    int divisor = standing == Definitions.Standing.DEFINES ? 1 : 2;
    boolean defines = scorer.wordsWithin(nameStart, nameEnd) > 0;
    if (defines) {
      focus(nameStart, nameEnd, bonus + bestPart(nameStart, nameEnd) / divisor);
    }
    for (Spelling chain = scorer.spelling(); chain.next() && chain.start() < nameEnd; ) {
      if (chain.isWhole() && chain.covers(nameStart, nameEnd)) {
        int value =
            valueOf(chain)
                + share(WHOLE_DEFINITION / divisor - edge(nameStart), scorer.wordsOf(chain));
        if (value > bonus) {
          focus(chain.start(), chain.end(), value);
        }
        defines = true;
      }
    }
    return defines;
  }

  private MatchRole roleOfUse() {
    if (file.isProse()) {
      return MatchRole.PROSE;
    }
    int matched = focusEnd > focusStart ? focusEnd - 1 : scorer.somewhere();
    MatchRole found = MatchRole.of(file.literals(start).kindAt(matched));
    return found == MatchRole.CODE && file.isImport(start) ? MatchRole.IMPORT : found;
  }

  private int penalties() {
    boolean isCode = role == MatchRole.DEFINITION || role == MatchRole.CODE;
    boolean isMinified = end - start > SecondaryFiles.LONGEST_LINE && role != MatchRole.PROSE;
    return (isCode ? 0 : NOT_CODE) + (isMinified || file.isSecondary() ? SECONDARY_FILE : 0);
  }

  /** Scores the line again with only its code, its comments or its strings, as the roles say. */
  private int scoreWantedParts() {
    if (file.isProse()) {
      return roles.contains(MatchRole.PROSE) ? Integer.MAX_VALUE : LineScorer.NONE;
    }
    blanked = blanked.length < block.length ? new byte[block.length] : blanked;
    LiteralScan literals = file.literals(start);
    boolean wantsCode = roles.contains(MatchRole.DEFINITION) || roles.contains(MatchRole.CODE);
    for (int at = start; at < end; at++) {
      MatchRole part = MatchRole.of(literals.advanceTo(at));
      boolean isWanted = part == MatchRole.CODE ? wantsCode : roles.contains(part);
      blanked[at] = isWanted || (block[at] >= 0 && block[at] <= ' ') ? block[at] : BLANKED;
    }
    scorer.setLine(blanked, start, end);
    return scorer.score();
  }

  private int share(int all, int words) {
    return all * words / scorer.words();
  }

  private void focus(int from, int to, int value) {
    focusStart = from;
    focusEnd = to;
    bonus = value;
  }
}
