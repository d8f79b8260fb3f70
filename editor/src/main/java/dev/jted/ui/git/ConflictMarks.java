package dev.jted.ui.git;

import dev.jted.edit.conflict.Conflict;
import dev.jted.edit.conflict.ConflictParser;
import dev.jted.git.StagedFile;
import dev.jted.task.Latest;
import dev.jted.task.Tasks;
import dev.jted.text.Text;
import dev.jted.text.TextVersion;
import dev.jted.text.Tracked;
import dev.jted.text.TrackedRanges;
import dev.jted.text.Tracking;
import dev.jted.ui.textarea.Decorations;
import dev.jted.ui.textarea.Decorations.Mark;
import dev.jted.ui.theme.Face;
import dev.jted.workspace.document.Document;
import dev.jted.workspace.document.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Colours conflicts. A worker looks for them when the typing pauses. Until it has, the last ones
 * found follow the edits.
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
    Scan scan = scans.computeIfAbsent(view.document(), _ -> new Scan());
    scan.follow(view.text(), view.document().version());
    var marks = new ArrayList<Mark>();
    for (Tracked<Face> part : scan.parts.now().touching(from, to)) {
      marks.add(new Mark(part.from(), part.to(), part.value(), true));
    }
    return marks;
  }

  /** The conflicts of a document as last found. It must not hold the document, its weak key. */
  private final class Scan {
    private TrackedRanges<Face> parts = new TextVersion().track(List.of());
    private @Nullable Text wanted;
    private final Latest job = new Latest(tasks);

    /** Rescans if the text has changed, which it also does without an edit while it loads. */
    @SuppressWarnings("ReferenceEquality") // Comparing contents could read all of the text.
    void follow(Text text, TextVersion version) {
      if (text != wanted) {
        job.after(
            wanted == null ? 0 : PAUSE_MILLIS,
            () -> job.compute(() -> version.track(partsOf(text)), found -> parts = found));
        wanted = text;
      }
    }
  }

  private static List<Tracked<Face>> partsOf(Text text) {
    var parts = new ArrayList<Tracked<Face>>();
    for (Conflict each : ConflictParser.parse(text)) {
      parts.add(part(each.from(), each.ours().from(), Face.CONFLICT_MARKER));
      parts.add(part(each.ours().from(), each.ours().to(), Face.CONFLICT_OURS));
      parts.add(part(each.ours().to(), each.base().from(), Face.CONFLICT_MARKER));
      parts.add(part(each.base().from(), each.base().to(), Face.CONFLICT_BASE));
      parts.add(part(each.base().to(), each.theirs().from(), Face.CONFLICT_MARKER));
      parts.add(part(each.theirs().from(), each.theirs().to(), Face.CONFLICT_THEIRS));
      parts.add(part(each.theirs().to(), each.to(), Face.CONFLICT_MARKER));
    }
    return parts;
  }

  private static Tracked<Face> part(long from, long to, Face face) {
    return new Tracked<>(from, to, Tracking.BEFORE, face);
  }
}
