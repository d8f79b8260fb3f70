package dev.jted.workspace.rewrite;

import dev.jted.file.Contents;
import dev.jted.file.Stamp;
import dev.jted.file.TextFiles;
import dev.jted.file.disk.FilePaths;
import dev.jted.file.encoding.Codec;
import dev.jted.file.encoding.Format;
import dev.jted.project.Glob;
import dev.jted.project.Project;
import dev.jted.text.Text;
import dev.jted.workspace.Workspace;
import dev.jted.workspace.buffer.Buffer;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A text that a rewrite may change: an open buffer's, or else a file's.
 *
 * @param snapshot the buffer's text when the rewrite began; null for a file that is not open
 */
public record RewriteTarget(
    String name, @Nullable Path path, int bufferId, @Nullable Contents snapshot) {
  private static final int NO_BUFFER = -1;
  private static final int SNIFFED = 8000;

  public static RewriteTarget of(Buffer buffer) {
    return new RewriteTarget(
        buffer.name(),
        buffer.path().orElse(null),
        buffer.id(),
        new Contents(buffer.text(), buffer.format(), buffer.saved().stamp()));
  }

  /** A file that is not open. */
  public static RewriteTarget ofFile(String name, Path file) {
    return new RewriteTarget(name, file, NO_BUFFER, null);
  }

  /** A file that is yet to be made. */
  public static RewriteTarget ofNew(String name, Path file, Format format) {
    return new RewriteTarget(
        name, file, NO_BUFFER, new Contents(Text.EMPTY, format, Stamp.MISSING));
  }

  /** The project's files that match a glob, with the given buffers in place of their files. */
  public static List<RewriteTarget> inProject(Path root, Glob glob, List<RewriteTarget> buffers) {
    var open = new HashMap<Path, RewriteTarget>();
    buffers.forEach(
        source ->
            Optional.ofNullable(source.path)
                .ifPresent(path -> open.put(FilePaths.identity(path), source)));
    Path realRoot = FilePaths.identity(root);
    var sources = new ArrayList<RewriteTarget>();
    for (Path file : Project.files(root)) {
      String name = FilePaths.slashed(root.relativize(file));
      if (glob.matches(name)) {
        RewriteTarget buffer = open.get(realRoot.resolve(root.relativize(file)));
        sources.add(
            buffer == null
                ? ofFile(name, file)
                : new RewriteTarget(name, file, buffer.bufferId, buffer.snapshot));
      }
    }
    return sources;
  }

  /** The snapshot, or the file as it is now; empty for a binary file. */
  public Optional<Contents> read() throws IOException {
    return snapshot != null || path == null ? Optional.ofNullable(snapshot) : readText(path);
  }

  /** A regular file's contents, unless it is binary. */
  public static Optional<Contents> readText(Path path) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      byte[] head = in.readNBytes(SNIFFED);
      return Codec.isBinary(head, head.length)
          ? Optional.empty()
          : Optional.of(TextFiles.read(path));
    }
  }

  /** The buffer that now holds this text, if one does. */
  Optional<Buffer> bufferIn(Workspace workspace) {
    return workspace.withId(bufferId).or(() -> Optional.ofNullable(path).flatMap(workspace::find));
  }
}
