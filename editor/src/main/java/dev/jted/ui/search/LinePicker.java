package dev.jted.ui.search;

import dev.jted.search.lines.BufferSnapshot;
import dev.jted.search.lines.Hit;
import dev.jted.search.lines.LineSearch;
import dev.jted.search.lines.Results;
import dev.jted.task.Job;
import dev.jted.terminal.screen.Canvas;
import dev.jted.text.Position;
import dev.jted.text.Range;
import dev.jted.text.Text;
import dev.jted.text.Utf8;
import dev.jted.ui.Editor;
import dev.jted.ui.kit.Labels;
import dev.jted.ui.kit.Picker;
import dev.jted.workspace.Buffer;
import dev.jted.workspace.Searches;
import dev.jted.workspace.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** Fuzzy search for a line, in the open buffers or in the whole project. */
final class LinePicker {
  private static final int MOST_HITS = 200;

  private final Editor editor;
  private final List<Buffer> buffers;
  private final List<BufferSnapshot> snapshots;
  private final FilePreview preview;

  private LinePicker(Editor editor, List<Buffer> buffers) {
    this.editor = editor;
    this.buffers = buffers;
    this.snapshots = Searches.snapshots(buffers);
    this.preview = new FilePreview(editor.stage());
  }

  /** The current buffer's lines come first among equals. */
  static void inBuffers(Editor editor) {
    Workspace workspace = editor.workspace();
    List<Buffer> buffers =
        Stream.concat(Stream.of(workspace.buffer()), workspace.buffers().stream())
            .distinct()
            .map(buffer -> buffer.isLoading() ? editor.whole(buffer) : buffer)
            .toList();
    var picker = new LinePicker(editor, buffers);
    picker.open("Search open files", LineSearch.inBuffers(picker.snapshots));
  }

  static void inProject(Editor editor) {
    Workspace workspace = editor.workspace();
    var picker = new LinePicker(editor, Searches.unsaved(workspace));
    Path root = workspace.projectRoot();
    picker.open(
        "Search project " + Objects.requireNonNullElse(root.getFileName(), root),
        Searches.inProject(root, picker.snapshots));
  }

  private void open(String title, LineSearch search) {
    Picker.Source<Hit> source =
        (query, answers) -> {
          search.search(query, MOST_HITS, results -> answers.accept(listing(results)));
          return Job.NONE;
        };
    Picker.open(editor.stage(), title, source, this::goTo)
        .advising("Type letters of a line. Also: 'exact ^start end$ !not in:path")
        .previewing(this::preview)
        .onClose(
            () -> {
              search.close();
              preview.close();
            });
  }

  private static Picker.Listing<Hit> listing(Results results) {
    int count = results.best().size();
    String hits = count < MOST_HITS ? Labels.count(count, "hit") : "best " + count;
    String status =
        hits + " in " + Labels.count(results.filesSearched(), "file") + (results.done() ? "" : "…");
    return new Picker.Listing<>(
        results.best().stream().map(LinePicker::item).toList(), status, results.done());
  }

  private static Picker.Item<Hit> item(Hit hit) {
    String content = hit.text().stripLeading();
    int indent = hit.text().length() - content.length();
    return new Picker.Item<>(
        hit,
        hit.name() + ":" + (hit.line() + 1) + ": ",
        content,
        hit.match().marked().get(indent, hit.text().length()),
        "");
  }

  private void goTo(Hit hit) {
    if (hit.buffer() >= 0) {
      editor.jumps().note();
      editor.workspace().show(buffers.get(hit.buffer()));
    } else {
      editor.open(Objects.requireNonNull(hit.path()));
    }
    editor.goTo(new Position(hit.line(), hit.column()));
  }

  private void preview(Canvas canvas, Hit hit) {
    Function<Text, List<Range>> marked =
        text -> matched(hit, text.lineStart(hit.line()) + hit.offset());
    if (hit.buffer() >= 0) {
      preview.draw(canvas, hit.name(), snapshots.get(hit.buffer()).text(), hit.line(), marked);
    } else {
      preview.draw(canvas, Objects.requireNonNull(hit.path()), hit.line(), marked);
    }
  }

  /** The matched characters, given the offset of the first. */
  private static List<Range> matched(Hit hit, long firstOffset) {
    BitSet marked = hit.match().marked();
    int first = marked.nextSetBit(0);
    var ranges = new ArrayList<Range>();
    for (int from = first; from >= 0; from = marked.nextSetBit(marked.nextClearBit(from))) {
      long start = firstOffset + Utf8.length(hit.text(), first, from);
      ranges.add(
          new Range(start, start + Utf8.length(hit.text(), from, marked.nextClearBit(from))));
    }
    return ranges;
  }
}
