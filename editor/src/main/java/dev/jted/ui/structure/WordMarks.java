package dev.jted.ui.structure;

import dev.jted.edit.Words;
import dev.jted.text.Range;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import dev.jted.ui.textarea.Decorations;
import dev.jted.ui.textarea.Decorations.Mark;
import dev.jted.ui.theme.Face;
import dev.jted.workspace.Workspace;
import dev.jted.workspace.document.View;
import dev.jted.workspace.settings.Option;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Marks the other uses of the word at the cursor, or of the word that is selected. An edit shows
 * none until the cursor moves: they would flicker with each letter, and make a key redraw more
 * rows.
 */
final class WordMarks implements Decorations.Layer {
  private static final int LONGEST = 200;
  private static final byte[] NO_WORD = {};

  private final Workspace workspace;

  // What the word was last worked out for.
  private @Nullable View view;
  private Text text = Text.EMPTY;
  private Selection selection = Selection.START;

  private byte[] word = NO_WORD;
  private long own;

  WordMarks(Workspace workspace) {
    this.workspace = workspace;
  }

  @Override
  public List<Mark> within(View shown, long from, long to) {
    if (!shown.equals(workspace.view())
        || !workspace.settings().of(workspace.buffer().language()).get(Option.WORD_MARKS)) {
      return List.of();
    }
    follow(shown);
    if (word.length == 0) {
      return List.of();
    }
    var marks = new ArrayList<Mark>();
    long base = Math.max(0, from - word.length);
    byte[] bytes = text.bytes(base, Math.min(text.length(), to + word.length));
    for (int at = 0; at + word.length <= bytes.length; at++) {
      if (bytes[at] == word[0]
          && Arrays.equals(bytes, at, at + word.length, word, 0, word.length)
          && isOtherUse(base + at)) {
        marks.add(new Mark(base + at, base + at + word.length, Face.SAME_WORD));
      }
    }
    return marks;
  }

  private boolean isOtherUse(long start) {
    return start != own
        && !Words.isWithinWord(text, start)
        && !Words.isWithinWord(text, start + word.length);
  }

  @SuppressWarnings("ReferenceEquality") // Comparing contents could read all of a huge text.
  private void follow(View shown) {
    boolean isSameView = shown.equals(view);
    if (isSameView && shown.text() != text) {
      word = NO_WORD;
    } else if (!isSameView || !shown.selection().equals(selection)) {
      takeWord(shown.text(), shown.selection());
    }
    view = shown;
    text = shown.text();
    selection = shown.selection();
  }

  private void takeWord(Text in, Selection at) {
    Range range = at.primary();
    Range around = Words.around(in, range.from());
    boolean isWord =
        Words.isWordAt(in, around.from())
            && around.to() - around.from() <= LONGEST
            && (range.isEmpty() || (range.from() == around.from() && range.to() == around.to()));
    word = isWord ? in.bytes(around.from(), around.to()) : NO_WORD;
    own = around.from();
  }
}
