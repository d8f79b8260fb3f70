package dev.jted.edit.conflict;

import dev.jted.edit.Edit;
import dev.jted.edit.State;
import dev.jted.failure.Refusal;
import dev.jted.text.Change;
import dev.jted.text.ChangeSet;
import dev.jted.text.Range;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import java.util.ArrayList;
import java.util.List;

/** What to keep of a conflict. Resolving only deletes lines, so what is kept keeps its bytes. */
public enum Resolution {
  OURS,
  THEIRS,
  BOTH;

  /** Resolves each conflict that the selection touches, and leaves the cursor at the first. */
  public Edit apply(State state) {
    Text text = state.text();
    List<Conflict> all = ConflictParser.parse(text);
    List<Conflict> chosen = all.stream().filter(conflict -> isSelected(conflict, state)).toList();
    if (chosen.isEmpty()) {
      throw new Refusal(
          all.isEmpty() ? "This file has no conflicts." : "The cursor is not in a conflict.");
    }
    var deletions = new ArrayList<Change>();
    for (Conflict conflict : chosen) {
      if (conflict.isAmbiguous()) {
        throw new Refusal(
            "Cannot tell the sides of the conflict at line "
                + (text.lineOf(conflict.from()) + 1)
                + " apart: one has a line that looks like a marker. Resolve it by hand.");
      }
      long from = conflict.from();
      for (Range side : kept(conflict)) {
        deletions.add(Change.delete(from, side.from()));
        from = side.to();
      }
      deletions.add(Change.delete(from, conflict.to()));
    }
    return new Edit(ChangeSet.of(deletions), Selection.at(chosen.getFirst().from()));
  }

  private List<Range> kept(Conflict conflict) {
    return switch (this) {
      case OURS -> List.of(conflict.ours());
      case THEIRS -> List.of(conflict.theirs());
      case BOTH -> List.of(conflict.ours(), conflict.theirs());
    };
  }

  private static boolean isSelected(Conflict conflict, State state) {
    long last = state.lineEndAt(conflict.theirs().to());
    List<Range> ranges = state.selection().ranges();
    for (int i = state.selection().firstReaching(conflict.from());
        i < ranges.size() && ranges.get(i).from() <= last;
        i++) {
      if (ranges.get(i).isEmpty() || ranges.get(i).to() > conflict.from()) {
        return true;
      }
    }
    return false;
  }
}
