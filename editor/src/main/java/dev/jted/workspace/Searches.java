package dev.jted.workspace;

import dev.jted.file.TextFiles;
import dev.jted.file.encoding.Codec;
import dev.jted.search.exact.Finder;
import dev.jted.search.lines.BufferSnapshot;
import dev.jted.search.lines.FileDecoder;
import dev.jted.search.lines.Hit;
import dev.jted.search.lines.LineSearch;
import dev.jted.search.lines.ProjectFind;
import dev.jted.text.Text;
import dev.jted.workspace.buffer.Buffer;
import java.nio.file.Path;
import java.util.List;

/** Starts searches with the editor's unsaved buffers and its file decoding. */
public final class Searches {
  private static final FileDecoder DECODER =
      new FileDecoder() {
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
      };

  private Searches() {}

  public static LineSearch inProject(Path root, List<BufferSnapshot> unsaved) {
    return LineSearch.inProject(root, unsaved, DECODER);
  }

  public static List<Hit> once(Path root, String query, int limit) {
    return LineSearch.once(root, query, limit, DECODER);
  }

  public static ProjectFind exactly(Finder finder, ProjectFind.MatchSink sink) {
    return new ProjectFind(finder, DECODER, sink);
  }

  /** The buffers that a project search reads in place of their files. */
  public static List<Buffer> unsaved(Workspace workspace) {
    return workspace.buffers().stream()
        .filter(buffer -> buffer.isModified() && buffer.path().isPresent() && !buffer.isLoading())
        .toList();
  }

  public static List<BufferSnapshot> snapshots(List<Buffer> buffers) {
    return buffers.stream()
        .map(buffer -> new BufferSnapshot(buffer.name(), buffer.path().orElse(null), buffer.text()))
        .toList();
  }
}
