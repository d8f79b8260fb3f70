package dev.jted.edit.code;

import dev.jted.edit.State;
import dev.jted.highlight.Comment;
import dev.jted.highlight.Language;
import dev.jted.highlight.Rule;
import dev.jted.text.Text;
import java.util.Optional;
import java.util.regex.Pattern;

/** The marks that start each line of a comment, and that Enter carries on. */
final class Margins {
  private static final int REACH = 200;

  /** What was added to a line before a comment was typed in front of it. */
  private static final Pattern ONLY_CLOSERS = Pattern.compile("[\\s)\\]};,]*");

  private Margins() {}

  /**
   * What a line broken off a comment starts with; empty if the comment ends with the line.
   *
   * @param before the line up to the cursor
   * @param after the rest of it
   */
  static Optional<String> ofComment(State state, long cursor, String before, String after) {
    Language language = state.syntax().languageAt(cursor);
    String content = before.stripLeading();
    String indent = before.substring(0, before.length() - content.length());
    String open = language.blockComment().map(Comment::open).orElse("");
    String line = language.lineComment().map(Comment::open).orElse("");
    boolean startsInside = !CodeLine.isInCode(state, state.lineStartAt(cursor));
    if (startsInside) {
      boolean isStarred = open.equals("/*") && content.startsWith("*");
      return Optional.of(isStarred ? indent + "*" + gap(content, 1) : indent);
    } else if (!open.isEmpty() && opensBlock(before, open, line)) {
      if (!open.equals("/*") || !content.startsWith(open)) {
        return Optional.of(indent);
      }
      boolean isStarred =
          content.startsWith("/**") || usesStars(state.text(), state.text().lineOf(cursor));
      return Optional.of(indent + (isStarred ? " * " : "   "));
    }
    String doc = docMark(language, content);
    if (!doc.isEmpty()) {
      return Optional.of(indent + doc + gap(content, doc.length()));
    }
    return ONLY_CLOSERS.matcher(after).matches() || line.isEmpty()
        ? Optional.empty()
        : Optional.of(indent + line + " ");
  }

  /** The mark of the doc comment that a line's content starts with, or nothing. */
  static String docMark(Language language, String content) {
    for (String mark : language.rule(Rule.DOC_COMMENTS).split(" ", -1)) {
      if (!mark.isEmpty()
          && content.startsWith(mark)
          && !content.startsWith(mark + mark.charAt(0))) {
        return mark;
      }
    }
    return "";
  }

  /** As the nearest block comment of several lines above does; with none, they are used. */
  private static boolean usesStars(Text text, int below) {
    for (int line = below - 1; line > Math.max(0, below - REACH); line--) {
      long end = text.lineEnd(line);
      if (text.byteAt(end - 2) == '*'
          && text.byteAt(end - 1) == '/'
          && !text.line(line).contains("/*")) {
        String last = text.line(line).strip();
        return (last.equals("*/") ? text.line(line - 1) : last).stripLeading().matches("/?\\*.*");
      }
    }
    return true;
  }

  private static boolean opensBlock(String before, String open, String line) {
    int at = before.lastIndexOf(open);
    return at >= 0 && (line.isEmpty() || !before.substring(0, at).contains(line));
  }

  /** The blanks after a mark, or one space if there are none or nothing follows them. */
  private static String gap(String content, int markEnd) {
    String rest = content.substring(markEnd);
    String gap = rest.substring(0, rest.length() - rest.stripLeading().length());
    return gap.isEmpty() || rest.isBlank() ? " " : gap;
  }
}
