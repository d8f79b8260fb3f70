package dev.jted.workspace.rewrite;

import dev.jted.edit.Block;
import dev.jted.file.Contents;
import dev.jted.text.Range;
import dev.jted.text.Selection;
import dev.jted.workspace.Workspace;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.locations.ListedFile;
import dev.jted.workspace.locations.ListedSpans;
import dev.jted.workspace.locations.LocationList;
import dev.jted.workspace.rewrite.TransformRun.Subject;
import dev.jted.workspace.settings.FileLanguages;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A snapshot of the list of locations as a transform's input. Any thread may use it. */
public final class ListedLines {
  /**
   * What there is to transform in one file, if anything.
   *
   * @param leftOut how many of its locations are no longer there for certain
   */
  public record FilePortion(Optional<Subject> subject, int leftOut) {}

  private final List<RewriteTarget> targets = new ArrayList<>();

  /** A file may be listed under several names, and is still rewritten only once. */
  private final IdentityHashMap<RewriteTarget, List<ListedSpans>> spans = new IdentityHashMap<>();

  private final FileLanguages languages;

  public ListedLines(Workspace workspace, LocationList list) {
    languages = workspace.fileLanguages();
    Map<Path, Buffer> open = workspace.loadedFiles();
    var byFile = new HashMap<Object, RewriteTarget>();
    for (ListedFile file : list.files()) {
      Optional<Buffer> buffer = file.buffer().or(() -> file.identity().map(open::get));
      Optional<Object> key = buffer.<Object>map(Buffer::id).or(file::identity);
      if (key.isPresent()) {
        RewriteTarget target = byFile.computeIfAbsent(key.get(), _ -> add(file, buffer));
        spans.computeIfAbsent(target, _ -> new ArrayList<>()).add(file.spans());
      }
    }
  }

  public List<RewriteTarget> targets() {
    return targets;
  }

  /** How many locations one of the targets has. */
  public int sizeOf(RewriteTarget target) {
    return spansOf(target).stream().mapToInt(ListedSpans::size).sum();
  }

  /** The lines that the locations touch, each once, with their spans for selections. */
  public FilePortion portionOf(RewriteTarget target, Contents contents) {
    List<Range> ranges =
        spansOf(target).stream().flatMap(listed -> listed.in(contents.text()).stream()).toList();
    int leftOut = sizeOf(target) - ranges.size();
    if (ranges.isEmpty()) {
      return new FilePortion(Optional.empty(), leftOut);
    }
    Subject all = Subject.of(target, contents, languages);
    Selection selection = Selection.of(ranges, 0);
    List<Block> blocks = Block.of(all.text(), selection);
    var subject = new Subject(all.text(), blocks, selection.ranges(), all.newline(), all.origin());
    return new FilePortion(Optional.of(subject), leftOut);
  }

  private List<ListedSpans> spansOf(RewriteTarget target) {
    return spans.getOrDefault(target, List.of());
  }

  private RewriteTarget add(ListedFile file, Optional<Buffer> buffer) {
    targets.add(
        buffer
            .map(RewriteTarget::of)
            .orElseGet(() -> RewriteTarget.ofFile(file.name(), file.path().orElseThrow())));
    return targets.getLast();
  }
}
