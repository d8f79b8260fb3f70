package dev.jted.edit;

import dev.jted.diff.Diff;
import dev.jted.diff.Hunk;
import dev.jted.text.Change;
import dev.jted.text.ChangeSet;
import dev.jted.text.Text;
import java.util.ArrayList;

/** What EditorConfig asks for before a save, kept to the lines that the user changed. */
public final class Tidying {
  private Tidying() {}

  public static ChangeSet of(Text saved, Text text, boolean trimsBlanks, String finalNewline) {
    var changes = new ArrayList<Change>();
    for (Hunk hunk : Diff.hunks(saved, text)) {
      for (int line = hunk.newFrom(); line < hunk.newTo(); line++) {
        long end = text.lineEnd(line);
        long content = end;
        while (trimsBlanks
            && (text.byteAt(content - 1) == ' ' || text.byteAt(content - 1) == '\t')) {
          content--;
        }
        boolean isUnended = end == text.length() && content > text.lineStart(line);
        changes.add(Change.replace(content, end, isUnended ? finalNewline : ""));
      }
    }
    return ChangeSet.of(changes);
  }
}
