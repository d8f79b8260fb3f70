package dev.jted.search.exact;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import dev.jted.task.Interrupts;
import dev.jted.text.Text;

/**
 * A regular expression, run by RE2/J, which never backtracks.
 *
 * <p>RE2/J cannot stop at an index and still see what follows. So the pattern is made to take one
 * more character, which is then given back: a match can never use up an excerpt's context.
 */
final class RegexPattern implements SearchPattern {
  /** How far past the end of its first line a match is sure to be followed. */
  static final int REACH = 256 << 10;

  /** How much of one line is in view at a time. */
  private static final int LINE_REACH = 8 << 20;

  private final Pattern beforeMore;
  private final Pattern atTextEnd;
  private final ReplacementSyntax replacementSyntax;
  private final int groups;
  private final Clues clues;

  RegexPattern(String source, boolean matchCase, boolean wholeWord) {
    int flags = Pattern.MULTILINE | (matchCase ? 0 : Pattern.CASE_INSENSITIVE);
    String body = RegexGuard.checked(source);
    // The word edge here only steers the choice among alternatives. The finder has the last word.
    String follower = wholeWord ? "\\b(?s:.)|\\W" : "(?s:.)";
    try {
      Pattern plain = Pattern.compile(body, flags);
      groups = plain.groupCount();
      replacementSyntax = new ReplacementSyntax(groups, plain.namedGroups());
      beforeMore = Pattern.compile("(?:" + body + ")(?-i:" + follower + ")", flags);
      atTextEnd = Pattern.compile("(?:" + body + ")((?-i)" + follower + "|\\z)", flags);
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException(RegexGuard.explain(e), e);
    }
    clues = Clues.ofRegex(source, matchCase);
  }

  @Override
  public Clues clues() {
    return clues;
  }

  @Override
  public Cursor in(Excerpt excerpt) {
    boolean hasMore = excerpt.end < excerpt.string.length();
    Matcher matcher = (hasMore ? beforeMore : atTextEnd).matcher(new Watched(excerpt.string));
    return from -> matcher.find(from) ? bounds(matcher, excerpt) : null;
  }

  @Override
  public long horizon(Text text, long offset) {
    return Math.min(text.lineEnd(text.lineOf(offset)), offset + LINE_REACH) + REACH;
  }

  @Override
  public ReplacementSyntax replacementSyntax() {
    return replacementSyntax;
  }

  private int[] bounds(Matcher matcher, Excerpt excerpt) {
    var bounds = new int[2 * (groups + 1)];
    for (int group = 0; group <= groups; group++) {
      bounds[2 * group] = matcher.start(group);
      bounds[2 * group + 1] = matcher.end(group);
    }
    boolean mayEndText = bounds[1] == excerpt.end && excerpt.end == excerpt.string.length();
    bounds[1] =
        mayEndText ? matcher.start(groups + 1) : excerpt.string.offsetByCodePoints(bounds[1], -1);
    return bounds;
  }

  /** A string that stops its reader when the thread is interrupted. */
  private record Watched(String string) implements CharSequence {
    @Override
    public char charAt(int index) {
      Interrupts.check();
      return string.charAt(index);
    }

    @Override
    public int length() {
      return string.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return string.subSequence(start, end);
    }

    @Override
    public String toString() {
      return string;
    }
  }
}
