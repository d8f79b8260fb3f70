package dev.jted.workspace.rewrite;

import dev.jted.diff.Diff;
import dev.jted.diff.Hunk;
import dev.jted.text.Text;
import java.util.Arrays;

/**
 * Fits the line ends of a script's text to the file: a new line gets the file's, and a line that
 * was there keeps its own. A script may hand back a whole text with a few lines changed, so where
 * the old ends are mixed, a diff tells which lines were there.
 */
public final class LineEndFitting {
  private static final char LF = 'n';
  private static final char CRLF = 'r';

  private LineEndFitting() {}

  /** What to put in the place of {@code old} for {@code fresh}, in a file of {@code newline}s. */
  public static String fit(Text old, String fresh, String newline) {
    if (fresh.indexOf('\n') < 0) {
      return fresh;
    }
    String before = old.toString();
    String oldEnds = endsOf(before);
    String bare = fresh.replace("\r\n", "\n");
    char usual = newline.equals("\n") ? LF : CRLF;
    if (oldEnds.indexOf(usual == LF ? CRLF : LF) < 0) {
      return bare.replace("\n", newline);
    }
    String freshEnds = endsOf(fresh);
    var ends = new char[freshEnds.length()];
    Arrays.fill(ends, usual);
    int oldAt = 0;
    int freshAt = 0;
    for (Hunk hunk : Diff.hunks(Text.of(before.replace("\r\n", "\n")), Text.of(bare))) {
      copy(part(oldEnds, oldAt, hunk.oldFrom()), ends, freshAt);
      keep(
          part(oldEnds, hunk.oldFrom(), hunk.oldTo()),
          part(freshEnds, hunk.newFrom(), hunk.newTo()),
          ends,
          hunk.newFrom());
      oldAt = hunk.oldTo();
      freshAt = hunk.newTo();
    }
    copy(part(oldEnds, oldAt, oldEnds.length()), ends, freshAt);
    return withEnds(bare, ends);
  }

  /** Whether a text has line ends, and all of them are CRLF. */
  public static boolean isAllCrlf(String text) {
    String ends = endsOf(text);
    return !ends.isEmpty() && ends.indexOf(LF) < 0;
  }

  /** Changed lines pair off: where the script carried their ends along, else from the first. */
  private static void keep(String oldEnds, String freshEnds, char[] ends, int at) {
    if (oldEnds.length() <= freshEnds.length()) {
      copy(oldEnds, ends, at + Math.max(0, freshEnds.indexOf(oldEnds)));
    } else {
      int from = Math.max(0, oldEnds.indexOf(freshEnds));
      copy(oldEnds.substring(from, from + freshEnds.length()), ends, at);
    }
  }

  private static void copy(String kept, char[] ends, int at) {
    for (int i = 0; i < kept.length() && at + i < ends.length; i++) {
      ends[at + i] = kept.charAt(i);
    }
  }

  /** A last line without an end counts in a hunk, but has no letter. */
  private static String part(String ends, int from, int to) {
    return ends.substring(Math.min(from, ends.length()), Math.min(to, ends.length()));
  }

  /** A letter for each line end. */
  private static String endsOf(String text) {
    var ends = new StringBuilder();
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      ends.append(text.startsWith("\r", at - 1) ? CRLF : LF);
    }
    return ends.toString();
  }

  private static String withEnds(String bare, char[] ends) {
    var text = new StringBuilder(bare.length() + ends.length);
    int from = 0;
    for (char end : ends) {
      int at = bare.indexOf('\n', from);
      text.append(bare, from, at).append(end == CRLF ? "\r\n" : "\n");
      from = at + 1;
    }
    return text.append(bare, from, bare.length()).toString();
  }
}
