package dev.jted.ui.git;

import dev.jted.edit.conflict.Conflict;
import dev.jted.edit.conflict.ConflictParser;
import dev.jted.git.StagedFile;
import dev.jted.task.Job;
import dev.jted.task.Tasks;
import dev.jted.text.ChangeSet;
import dev.jted.text.Text;
import dev.jted.ui.textarea.Decorations;
import dev.jted.ui.textarea.Decorations.Mark;
import dev.jted.ui.theme.Face;
import dev.jted.workspace.document.Document;
import dev.jted.workspace.document.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * Colours conflicts. A worker looks for them when the typing pauses. Until it has, only those on
 * the screen are carried through the edits, so a key costs the same however many there are.
 */
final class ConflictMarks implements Decorations.Layer {
  private static final long PAUSE_MILLIS = 120;

  private final Tasks tasks;
  private final Map<Document, Scan> scans = new WeakHashMap<>();

  ConflictMarks(Tasks tasks) {
    this.tasks = tasks;
  }

  @Override
  public List<Mark> within(View view, long from, long to) {
    if (view.text().length() > StagedFile.LARGEST) {
      return List.of();
    }
    Scan scan = scans.get(view.document());
    if (scan == null) {
      scan = new Scan();
      scans.put(view.document(), scan);
      view.document().onChange(scan::edited);
      scan.start(view.text());
    }
    scan.follow(view.text());
    return scan.within(from, to);
  }

  /** The conflicts of a document as last found. It must not hold the document, its weak key. */
  private final class Scan {
    private List<Conflict> conflicts = List.of();
    private final List<ChangeSet> editsSince = new ArrayList<>();
    private Text wanted = Text.EMPTY;
    private Job job = Job.NONE;

    void edited(ChangeSet changes) {
      job.cancel();
      wanted = Text.EMPTY;
      if (!conflicts.isEmpty()) {
        editsSince.add(changes);
      }
    }

    /** A text also changes without an edit, when the rest of its file has loaded. */
    @SuppressWarnings("ReferenceEquality") // Comparing contents could read all of the text.
    void follow(Text text) {
      if (text.isEmpty()) {
        found(List.of());
      } else if (text != wanted) {
        wanted = text;
        job.cancel();
        job = tasks.after(PAUSE_MILLIS, () -> start(text));
      }
    }

    void start(Text text) {
      wanted = text;
      job = tasks.background(() -> ConflictParser.parse(text), this::found);
    }

    private void found(List<Conflict> next) {
      conflicts = next;
      editsSince.clear();
    }

    List<Mark> within(long from, long to) {
      var marks = new ArrayList<Mark>();
      for (int i = firstReaching(from);
          i < conflicts.size() && now(conflicts.get(i).from()) <= to;
          i++) {
        Conflict conflict = conflicts.get(i);
        marks.add(mark(conflict.from(), conflict.ours().from(), Face.CONFLICT_MARKER));
        marks.add(mark(conflict.ours().from(), conflict.ours().to(), Face.CONFLICT_OURS));
        marks.add(mark(conflict.ours().to(), conflict.base().from(), Face.CONFLICT_MARKER));
        marks.add(mark(conflict.base().from(), conflict.base().to(), Face.CONFLICT_BASE));
        marks.add(mark(conflict.base().to(), conflict.theirs().from(), Face.CONFLICT_MARKER));
        marks.add(mark(conflict.theirs().from(), conflict.theirs().to(), Face.CONFLICT_THEIRS));
        marks.add(mark(conflict.theirs().to(), conflict.to(), Face.CONFLICT_MARKER));
      }
      return marks;
    }

    private int firstReaching(long offset) {
      int low = 0;
      for (int high = conflicts.size(); low < high; ) {
        int middle = (low + high) >>> 1;
        if (now(conflicts.get(middle).to()) < offset) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      return low;
    }

    private Mark mark(long from, long to, Face face) {
      return new Mark(now(from), now(to), face, true);
    }

    private long now(long offset) {
      long moved = offset;
      for (ChangeSet changes : editsSince) {
        moved = changes.map(moved, ChangeSet.Bias.BEFORE);
      }
      return moved;
    }
  }
}
