package dev.jted.edit.code;

import dev.jted.highlight.Language;
import dev.jted.text.Change;
import dev.jted.text.Utf8;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Comments one line out and in again. Within a block comment, what would end it or nest in it gets
 * a backslash between its characters, which uncommenting takes out again.
 */
record CommentMarks(Language language, String open, String close) {
  static Optional<CommentMarks> of(Language language) {
    return language.comment().map(marks -> new CommentMarks(language, marks.open(), marks.close()));
  }

  boolean isBlock() {
    return !close.isEmpty();
  }

  /** The changes that comment out some content, which starts at an offset. */
  List<Change> add(long start, String content) {
    var changes = new ArrayList<>(List.of(Change.insert(start, open + " ")));
    for (int gap : hazards(content)) {
      changes.add(Change.insert(start + Utf8.length(content, 0, gap), "\\"));
    }
    if (isBlock()) {
      changes.add(Change.insert(start + Utf8.length(content, 0, content.length()), " " + close));
    }
    return changes;
  }

  /** The changes that uncomment content for which {@link #enclose} holds. */
  List<Change> remove(long start, String content) {
    int from = openLength(content);
    from += content.startsWith(" ", from) ? 1 : 0;
    int end = isBlock() ? content.lastIndexOf(close) : content.length();
    int to = isBlock() && end > from && content.charAt(end - 1) == ' ' ? end - 1 : end;
    var changes = new ArrayList<>(List.of(deletion(start, content, 0, from)));
    for (int gap : hazards(content.substring(from, to))) {
      if (content.charAt(from + gap) == '\\') {
        changes.add(deletion(start, content, from + gap, from + gap + 1));
      }
    }
    changes.add(deletion(start, content, to, end + close.length()));
    return changes;
  }

  /**
   * Whether content, with no blanks before it, is one comment whose marks can just be taken off.
   */
  boolean enclose(String content) {
    if (!content.regionMatches(true, 0, open, 0, open.length())) {
      return false;
    }
    String rest = content.substring(open.length());
    if (isBlock()) {
      return rest.contains(close)
          && rest.indexOf(close) + close.length() == rest.stripTrailing().length();
    }
    char last = open.charAt(open.length() - 1);
    if (Character.isLetter(last) || open.equals("..")) {
      return rest.isEmpty() || Character.isWhitespace(rest.charAt(0));
    }
    boolean opensBlock =
        language.blockComment().filter(block -> content.startsWith(block.open())).isPresent();
    boolean isLongerMark =
        rest.startsWith("!") || (rest.indexOf(last) == 0 && openLength(content) == open.length());
    return !opensBlock && !isLongerMark;
  }

  /** A mark of one character may be repeated before a space, as Lisp's is. */
  private int openLength(String content) {
    int length = open.length();
    while (open.length() == 1 && content.startsWith(open, length)) {
      length++;
    }
    return content.startsWith(" ", length) ? length : open.length();
  }

  /** The indexes after the first character of each sequence that is a mark, or an escaped one. */
  private List<Integer> hazards(String content) {
    var gaps = new ArrayList<Integer>();
    for (int i = 0; isBlock() && i < content.length(); i++) {
      int next = i + 1;
      while (content.startsWith("\\", next)) {
        next++;
      }
      String pair = next < content.length() ? "" + content.charAt(i) + content.charAt(next) : "";
      if (!pair.isEmpty() && (close.startsWith(pair) || open.endsWith(pair))) {
        gaps.add(i + 1);
      }
    }
    return gaps;
  }

  private static Change deletion(long start, String content, int from, int to) {
    return Change.delete(
        start + Utf8.length(content, 0, from), start + Utf8.length(content, 0, to));
  }
}
