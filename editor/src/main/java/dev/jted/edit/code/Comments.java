package dev.jted.edit.code;

import dev.jted.edit.Block;
import dev.jted.edit.Edit;
import dev.jted.edit.Indentation;
import dev.jted.edit.State;
import dev.jted.text.Change;
import dev.jted.text.Text;
import dev.jted.text.Utf8;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Comments lines out and in again. */
public final class Comments {
  private Comments() {}

  /** Uncomments the selected lines if all are comments, else comments them, at one depth. */
  public static Edit toggle(State state) {
    Text text = state.text();
    String open = state.conventions().commentOpen();
    String close = state.conventions().commentClose();
    List<List<Integer>> groups =
        Block.of(state).stream().map(block -> filledLines(text, block)).toList();
    boolean allComments =
        groups.stream()
            .flatMap(List::stream)
            .allMatch(line -> isComment(text.line(line).strip(), open, close));
    var changes = new ArrayList<Change>();
    for (List<Integer> lines : groups) {
      int depth =
          lines.stream().mapToInt(line -> Indentation.of(text, line).length()).min().orElse(0);
      for (int line : lines) {
        if (allComments) {
          uncomment(text, line, open, close, changes);
        } else {
          changes.add(Change.insert(text.lineStart(line) + depth, open + " "));
          changes.add(Change.insert(text.lineEnd(line), close.isEmpty() ? "" : " " + close));
        }
      }
    }
    return Edit.following(state, changes);
  }

  /** The lines of a block that are not blank; a single line in any case. */
  private static List<Integer> filledLines(Text text, Block block) {
    return IntStream.rangeClosed(block.first(), block.last())
        .filter(line -> block.size() == 1 || !Indentation.isBlank(text, line))
        .boxed()
        .toList();
  }

  private static boolean isComment(String content, String open, String close) {
    return content.startsWith(open) && content.substring(open.length()).endsWith(close);
  }

  private static void uncomment(
      Text text, int line, String open, String close, List<Change> changes) {
    String content = text.line(line);
    int openAt = content.indexOf(open);
    long start = text.lineStart(line) + Utf8.length(content, 0, openAt);
    long body = start + open.length() + (content.startsWith(" ", openAt + open.length()) ? 1 : 0);
    changes.add(Change.delete(start, body));
    if (!close.isEmpty()) {
      long closeAt = text.lineStart(line) + Utf8.length(content, 0, content.lastIndexOf(close));
      boolean padded = closeAt > body && text.byteAt(closeAt - 1) == ' ';
      changes.add(Change.delete(padded ? closeAt - 1 : closeAt, closeAt + close.length()));
    }
  }
}
