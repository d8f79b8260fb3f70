package dev.jted.file.recovery;

import dev.jted.text.Change;
import dev.jted.text.ChangeSet;
import dev.jted.text.Text;
import dev.jted.text.TextBuilder;
import java.util.ArrayList;
import java.util.List;

/** Edits as a page to read and copy from, for when the text they were made on is gone. */
final class EditList {
  private static final String HEADING =
      """
      These edits cannot be applied: the text they were made on is gone.
      They are listed in order. Places count bytes in the text as it then was.
      """;

  private EditList() {}

  static Text of(List<ChangeSet> edits) {
    var page = new TextBuilder().append(HEADING);
    for (Change run : runs(edits)) {
      long removed = run.to() - run.from();
      page.append("\n--- At byte " + run.from());
      page.append(removed > 0 ? ", deleted " + removed + (removed == 1 ? " byte" : " bytes") : "");
      if (!run.insert().isEmpty()) {
        page.append(", typed:\n").append(run.insert());
      }
      page.append("\n");
    }
    return page.build();
  }

  /** Joins keystrokes into the passages they made, with their corrections applied. */
  private static List<Change> runs(List<ChangeSet> edits) {
    var runs = new ArrayList<Change>();
    for (ChangeSet changes : edits) {
      // Last first, so that each change's offsets hold after those listed before it.
      for (Change change : changes.changes().reversed()) {
        boolean continues = !runs.isEmpty() && touches(runs.getLast(), change);
        runs.add(continues ? join(runs.removeLast(), change) : change);
      }
    }
    runs.removeIf(Change::isEmpty);
    return runs;
  }

  private static boolean touches(Change run, Change next) {
    return next.to() >= run.from() && next.from() <= run.from() + run.insert().length();
  }

  private static Change join(Change run, Change next) {
    long length = run.insert().length();
    long from = next.from() - run.from();
    long to = next.to() - run.from();
    var inside = new Change(Math.max(0, from), Math.min(length, to), next.insert());
    return new Change(
        Math.min(run.from(), next.from()),
        run.to() + Math.max(0, to - length),
        ChangeSet.of(inside).apply(run.insert()));
  }
}
