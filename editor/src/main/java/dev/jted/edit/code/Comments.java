package dev.jted.edit.code;

import dev.jted.edit.Block;
import dev.jted.edit.Edit;
import dev.jted.edit.Indentation;
import dev.jted.edit.State;
import dev.jted.failure.Refusal;
import dev.jted.highlight.Context;
import dev.jted.highlight.Language;
import dev.jted.highlight.Rule;
import dev.jted.text.Change;
import dev.jted.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Comments lines out and in again, in the language that they start in. */
public final class Comments {
  /** How many lines up a tag's start is looked for. */
  private static final int LONGEST_TAG = 40;

  private static final Pattern UNFINISHED_TAG = Pattern.compile("<[A-Za-z][^>]*$");

  /** The lines of a block that are not blank, or its only line, and their language's marks. */
  private record Group(List<Integer> lines, CommentMarks marks) {}

  private Comments() {}

  /**
   * Uncomments the selected lines if all are comments, else comments them, at one depth. Refuses
   * where a comment would change what the lines round it mean.
   */
  public static Edit toggle(State state) {
    Text text = state.text();
    var groups = new ArrayList<Group>();
    boolean allComments = true;
    for (Block block : Block.of(state)) {
      List<Integer> lines =
          IntStream.rangeClosed(block.first(), block.last())
              .filter(line -> block.size() == 1 || !Indentation.isBlank(text, line))
              .boxed()
              .toList();
      if (!lines.isEmpty()) {
        var group = new Group(lines, marksAt(state, lines.getFirst()));
        groups.add(group);
        allComments &= lines.stream().allMatch(line -> group.marks.enclose(content(text, line)));
      }
    }
    var changes = new ArrayList<Change>();
    for (Group group : groups) {
      changes.addAll(allComments ? uncomment(text, group) : comment(state, group));
    }
    return Edit.following(state, changes);
  }

  private static CommentMarks marksAt(State state, int line) {
    Language language = languageOf(state, line);
    return CommentMarks.of(language)
        .orElseThrow(
            () ->
                new Refusal(
                    language.name()
                        + " has no comments. \"Set the language\" in the palette picks another."));
  }

  private static Language languageOf(State state, int line) {
    return state.syntax().languageAt(Indentation.end(state.text(), line));
  }

  private static List<Change> uncomment(Text text, Group group) {
    var changes = new ArrayList<Change>();
    for (int line : group.lines) {
      changes.addAll(group.marks.remove(Indentation.end(text, line), content(text, line)));
    }
    return changes;
  }

  private static List<Change> comment(State state, Group group) {
    requireHarmless(state, group);
    Text text = state.text();
    int depth =
        group.lines.stream().mapToInt(line -> Indentation.of(text, line).length()).min().orElse(0);
    var changes = new ArrayList<Change>();
    for (int line : group.lines) {
      long start = text.lineStart(line) + depth;
      String content = group.marks.isBlock() ? text.string(start, text.lineEnd(line)) : "";
      changes.addAll(group.marks.add(start, content));
    }
    return changes;
  }

  private static void requireHarmless(State state, Group group) {
    Text text = state.text();
    int first = group.lines.getFirst();
    int last = group.lines.getLast();
    Context.Kind before = CodeLine.kindAt(state, text.lineStart(first));
    Context.Kind after =
        last + 1 < text.lineCount() ? CodeLine.kindAt(state, text.lineStart(last + 1)) : before;
    boolean isBlock = group.marks.isBlock();
    Language language = group.marks.language();
    if (before != after || (isBlock && before == Context.Kind.COMMENT)) {
      boolean isString = before == Context.Kind.STRING || after == Context.Kind.STRING;
      throw partOf(isString ? "a string" : "a comment");
    } else if (isBlock
        && !language.rule(Rule.TAGS).isEmpty()
        && (endsInTag(state, first - 1) || endsInTag(state, last))) {
      throw partOf("a tag");
    } else if (isBlock && entersCode(state, group)) {
      throw new Refusal(
          "A comment round the start of the "
              + state.syntax().language().name()
              + " would break it. Select only the lines inside.");
    } else if (!language.equals(state.syntax().language())
        && !isBlock
        && languageOf(state, last).equals(state.syntax().language())) {
      throw new Refusal(
          "These lines run on past the " + language.name() + ". Comment each language by itself.");
    } else if (!language.rule(Rule.DIRECTIVE).isEmpty()
        && text.byteAt(text.lineEnd(last) - 1) == '\\') {
      throw partOf("a line that a backslash carries on");
    }
  }

  private static boolean entersCode(State state, Group group) {
    String mark = state.syntax().language().rule(Rule.ENTERED_BY);
    return !mark.isEmpty()
        && group.lines.stream()
            .map(state.text()::line)
            .anyMatch(Pattern.compile(mark).asPredicate());
  }

  private static Refusal partOf(String what) {
    return new Refusal(
        "A comment on part of " + what + " would break it. Select all of its lines.");
  }

  private static boolean endsInTag(State state, int last) {
    for (int line = last; line >= 0 && last - line < LONGEST_TAG; line--) {
      String code = CodeLine.of(state, line).code().replace("=>", "");
      if (code.contains("<") || code.contains(">")) {
        return UNFINISHED_TAG.matcher(code).find();
      }
    }
    return false;
  }

  private static String content(Text text, int line) {
    return text.string(Indentation.end(text, line), text.lineEnd(line));
  }
}
