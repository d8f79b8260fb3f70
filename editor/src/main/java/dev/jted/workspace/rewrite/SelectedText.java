package dev.jted.workspace.rewrite;

import dev.jted.scripting.Line;
import dev.jted.text.Range;
import dev.jted.text.Text;
import org.jspecify.annotations.Nullable;

/** One selection as a transform sees it. Its neighbours are the lines around those it touches. */
record SelectedText(Text whole, Range range, String text) implements Line {
  static SelectedText of(Text whole, Range range) {
    return new SelectedText(
        whole, range, whole.string(range.from(), range.to()).replace("\r\n", "\n"));
  }

  @Override
  public long number() {
    return whole.lineOf(range.from());
  }

  @Override
  public @Nullable String previous() {
    return number() == 0 ? null : whole.line((int) number() - 1);
  }

  @Override
  public @Nullable String next() {
    int last = whole.lineOf(Math.max(range.from(), range.to() - 1));
    return last < whole.lastLine() ? whole.line(last + 1) : null;
  }

  /** What takes the selection's place, with its line ends matched to the text. */
  String fitted(String result, String newline) {
    return LineEndFitting.fit(whole.slice(range.from(), range.to()), result, newline);
  }
}
