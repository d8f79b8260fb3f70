package dev.jted.ui.script;

import dev.jted.task.Interrupts;
import dev.jted.text.Text;
import dev.jted.workspace.Workspace;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.locations.LocationList;
import dev.jted.workspace.rewrite.ListedLines;
import dev.jted.workspace.rewrite.ListedLines.FilePortion;
import dev.jted.workspace.rewrite.RewriteTarget;
import dev.jted.workspace.rewrite.TransformRun.Subject;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/** The preview's input from the list of locations. Files are cached, not read for each key. */
final class ResultsInput implements PreviewRun.PreviewInput {
  private static final long MOST_KEPT_BYTES = 64L << 20;

  private final LocationList list;
  private final int size;
  private final List<Text> openTexts;
  private final ListedLines lines;
  private final Map<Integer, FilePortion> kept = new ConcurrentHashMap<>();
  private final AtomicLong keptBytes = new AtomicLong();

  ResultsInput(Workspace workspace, LocationList list) {
    this.list = list;
    this.size = list.size();
    this.openTexts = textsOf(workspace);
    this.lines = new ListedLines(workspace, list);
  }

  /** Whether no location has come or gone, and no buffer has changed. */
  boolean isCurrent(Workspace workspace, LocationList present) {
    return list.equals(present) && size == present.size() && openTexts.equals(textsOf(workspace));
  }

  @Override
  public PreviewRun newRun() {
    return new ResultsPreview(this);
  }

  @Override
  public Optional<Subject> sample() {
    return IntStream.range(0, targets().size())
        .mapToObj(index -> portionOf(index).subject())
        .flatMap(Optional::stream)
        .findFirst();
  }

  List<RewriteTarget> targets() {
    return lines.targets();
  }

  FilePortion portionOf(int index) {
    FilePortion portion = kept.get(index);
    if (portion == null) {
      portion = read(targets().get(index));
      long bytes = portion.subject().map(subject -> subject.text().length()).orElse(0L);
      if (keptBytes.addAndGet(bytes) <= MOST_KEPT_BYTES) {
        kept.put(index, portion);
      }
    }
    return portion;
  }

  private FilePortion read(RewriteTarget target) {
    var none = new FilePortion(Optional.empty(), lines.sizeOf(target));
    try {
      return target.read().map(contents -> lines.portionOf(target, contents)).orElse(none);
    } catch (IOException e) {
      // The next key interrupts a read, which says nothing of the file.
      Interrupts.check();
      return none;
    }
  }

  private static List<Text> textsOf(Workspace workspace) {
    return workspace.buffers().stream().map(Buffer::text).toList();
  }
}
