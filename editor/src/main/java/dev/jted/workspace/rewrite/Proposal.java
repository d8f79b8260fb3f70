package dev.jted.workspace.rewrite;

import dev.jted.failure.Failures;
import dev.jted.file.Contents;
import dev.jted.file.disk.FilePaths;
import dev.jted.file.encoding.Codec;
import dev.jted.task.Interrupts;
import dev.jted.text.Text;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;

/**
 * The changes that a rewrite would make to several files, before they are reviewed.
 *
 * @param problems the sources that could not be read, each as {@code name: cause}
 * @param unwritable likewise the files, not open, whose changes would be skipped as things stand
 */
public record Proposal(List<FileChange> changes, List<String> problems, List<String> unwritable) {
  /** Works out the changes to one source. */
  @FunctionalInterface
  public interface Rewriter {
    Rewrite rewrite(RewriteTarget source, Contents contents);
  }

  /** Computes the changes, on a worker. Interrupting the thread stops it. */
  public static Proposal of(List<RewriteTarget> sources, Rewriter rewriter, IntConsumer progress) {
    var changes = new ArrayList<FileChange>();
    var problems = new ArrayList<String>();
    var unwritable = new ArrayList<String>();
    int done = 0;
    for (RewriteTarget source : sources) {
      Interrupts.check();
      progress.accept(done++);
      Optional<Contents> contents = read(source, problems);
      if (contents.isPresent()) {
        Rewrite rewrite = rewriter.rewrite(source, contents.get());
        if (!rewrite.changes().isEmpty()) {
          changes.add(FileChange.of(source, contents.get().text(), rewrite));
          obstacle(source, contents.get(), rewrite)
              .ifPresent(cause -> unwritable.add(source.name() + ": " + cause));
        }
      }
    }
    return new Proposal(changes, problems, unwritable);
  }

  private static Optional<String> obstacle(RewriteTarget source, Contents before, Rewrite rewrite) {
    Path file = source.path();
    if (file == null || source.snapshot() != null) {
      return Optional.empty();
    }
    try {
      if (!before.format().encoding().isUtf8()) {
        Text after = rewrite.changes().apply(before.text());
        Codec.write(after, before.format(), OutputStream.nullOutputStream());
      }
      return FilePaths.readOnlyReason(file);
    } catch (IOException e) {
      return Optional.of(Failures.cause(e));
    }
  }

  private static Optional<Contents> read(RewriteTarget source, List<String> problems) {
    try {
      return source.read();
    } catch (IOException e) {
      problems.add(source.name() + ": " + Failures.cause(e));
      return Optional.empty();
    }
  }
}
