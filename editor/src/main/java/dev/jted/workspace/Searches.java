package dev.jted.workspace;

import dev.jted.file.TextFiles;
import dev.jted.file.disk.FilePaths;
import dev.jted.file.disk.PathText;
import dev.jted.file.encoding.Codec;
import dev.jted.highlight.Language;
import dev.jted.search.exact.Finder;
import dev.jted.search.lines.BufferSnapshot;
import dev.jted.search.lines.FileDecoder;
import dev.jted.search.lines.Hit;
import dev.jted.search.lines.LineSearch;
import dev.jted.search.lines.ProjectFind;
import dev.jted.search.lines.WorkingSet;
import dev.jted.text.Text;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.settings.FileLanguages;
import dev.jted.workspace.settings.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Starts searches with the editor's unsaved buffers and its file decoding. */
public final class Searches {
  private record EditorDecoder(FileLanguages languages) implements FileDecoder {
    @Override
    public boolean isBinary(byte[] head, int length) {
      return Codec.isBinary(head, length);
    }

    @Override
    public boolean needsDecoding(byte[] bytes, int length) {
      return Codec.needsDecoding(bytes, length);
    }

    @Override
    public Text decode(byte[] bytes) {
      return TextFiles.decode(bytes).text();
    }

    @Override
    public Language language(Path file, Text start) {
      return languages.of(file.toString(), start);
    }
  }

  private Searches() {}

  /** Searches the workspace's project, given the snapshots of its {@link #unsaved} buffers. */
  public static LineSearch inProject(Workspace workspace, List<BufferSnapshot> unsaved) {
    return LineSearch.inProject(
        workspace.projectRoot(),
        unsaved,
        workingSet(workspace),
        new EditorDecoder(workspace.fileLanguages()));
  }

  public static List<Hit> once(Path root, String query, int limit, FileLanguages languages) {
    return LineSearch.once(root, query, limit, new EditorDecoder(languages));
  }

  public static ProjectFind exactly(Finder finder, ProjectFind.MatchSink sink) {
    return new ProjectFind(finder, new EditorDecoder(Settings.DEFAULT.fileLanguages()), sink);
  }

  /** The buffers that a project search reads in place of their files. */
  public static List<Buffer> unsaved(Workspace workspace) {
    return workspace.buffers().stream()
        .filter(buffer -> buffer.isModified() && buffer.path().isPresent() && !buffer.isLoading())
        .toList();
  }

  public static List<BufferSnapshot> snapshots(List<Buffer> buffers) {
    return buffers.stream()
        .map(
            buffer ->
                new BufferSnapshot(
                    buffer.name(), buffer.path().orElse(null), buffer.text(), buffer.language()))
        .toList();
  }

  private static WorkingSet workingSet(Workspace workspace) {
    Path root = workspace.projectRoot();
    Stream<Path> open = workspace.buffers().stream().flatMap(buffer -> buffer.path().stream());
    Stream<Path> recent =
        workspace.storage().places().recent().stream()
            .flatMap(name -> PathText.absolute(name).stream());
    return new WorkingSet(
        names(root, workspace.buffer().path().stream()).stream().findAny().orElse(""),
        names(root, open),
        names(FilePaths.identity(root), recent));
  }

  private static Set<String> names(Path root, Stream<Path> paths) {
    return paths
        .filter(path -> path.startsWith(root))
        .map(path -> FilePaths.slashed(root.relativize(path)))
        .collect(Collectors.toUnmodifiableSet());
  }
}
