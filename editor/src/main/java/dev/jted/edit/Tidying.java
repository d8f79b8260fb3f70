package dev.jted.edit;

import dev.jted.diff.Diff;
import dev.jted.diff.Hunk;
import dev.jted.text.Change;
import dev.jted.text.ChangeSet;
import dev.jted.text.Text;
import java.util.ArrayList;

/** Tidies a text before a save, but only the lines that the user changed. */
public final class Tidying {
  private Tidying() {}

  /**
   * The changes to make.
   *
   * @param finalNewline what to end the last line with, or nothing
   * @param endsAlways whether to do that even if the last line is not among the changed ones
   */
  public static ChangeSet of(
      Text saved, Text text, boolean trimsBlanks, String finalNewline, boolean endsAlways) {
    var changes = new ArrayList<Change>();
    long end = text.length();
    boolean ends = endsAlways;
    for (Hunk hunk : Diff.hunks(saved, text)) {
      for (int line = hunk.newFrom(); line < hunk.newTo(); line++) {
        long content = text.lineEnd(line);
        while (trimsBlanks
            && (text.byteAt(content - 1) == ' ' || text.byteAt(content - 1) == '\t')) {
          content--;
        }
        changes.add(Change.delete(content, text.lineEnd(line)));
        if (line == text.lineCount() - 1) {
          end = content;
          ends = true;
        }
      }
    }
    if (ends && end > text.lineStart(text.lineCount() - 1)) {
      changes.add(Change.insert(text.length(), finalNewline));
    }
    return ChangeSet.of(changes);
  }
}
