package dev.jted.edit;

import dev.jted.text.Change;
import dev.jted.text.LineEnds;
import dev.jted.text.Range;
import dev.jted.text.Text;
import dev.jted.text.TextBuilder;
import java.util.Collections;
import java.util.stream.IntStream;

/**
 * Text that was copied.
 *
 * @param isLines whether bare cursors copied their lines, which then paste above the cursor's line
 */
public record Clip(Text text, boolean isLines) {
  /** The selections, a line each; with bare cursors, their lines. */
  public static Clip copy(State state) {
    Text text = state.text();
    String newline = state.conventions().newline();
    var out = new TextBuilder();
    if (state.selection().isEmpty()) {
      for (Block block : Block.of(state)) {
        out.append(text, block.start(text), block.end(text)).append(newline);
      }
      return new Clip(out.build(), true);
    }
    String separator = "";
    for (Range range : state.selection().ranges()) {
      out.append(separator).append(text, range.from(), range.to());
      separator = newline;
    }
    return new Clip(out.build(), false);
  }

  /** Text that the terminal or a script pastes, with whatever line ends. */
  public static Clip pasted(Text text) {
    return new Clip(LineEnds.convertPasted(text, "\n"), false);
  }

  /** Deletes what {@link #copy} takes. */
  public static Edit cut(State state) {
    Text text = state.text();
    return Edit.following(
        state,
        state.selection().isEmpty()
            ? Block.of(state).stream().map(b -> Change.delete(b.start(text), b.next(text))).toList()
            : state.selection().ranges().stream()
                .map(r -> Change.delete(r.from(), r.to()))
                .toList());
  }

  /** Pastes at every cursor, or one line at each if there are as many lines as cursors. */
  public Edit paste(State state) {
    Text fitted = LineEnds.convert(text, state.conventions().newline());
    int cursors = state.selection().ranges().size();
    if (cursors > 1 && fitted.lastLine() + 1 == cursors) {
      return Edit.replacing(
          state,
          IntStream.range(0, cursors)
              .mapToObj(line -> fitted.slice(fitted.lineStart(line), fitted.lineEnd(line)))
              .toList());
    }
    if (isLines && state.selection().isEmpty()) {
      return Edit.following(
          state,
          state.selection().ranges().stream()
              .map(range -> state.lineStartAt(range.head()))
              .distinct()
              .map(start -> new Change(start, start, fitted))
              .toList());
    }
    return Edit.replacing(state, Collections.nCopies(cursors, fitted));
  }
}
