package dev.jted.workspace.rewrite;

import dev.jted.failure.Failures;
import dev.jted.file.Contents;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;

/**
 * What a rewrite would do to several sources.
 *
 * @param problems the sources that could not be read, each as {@code name: cause}
 */
public record Proposal(List<FileChange> changes, List<String> problems) {
  /** Works out the changes to one source. */
  @FunctionalInterface
  public interface Rewriter {
    Rewrite rewrite(RewriteTarget source, Contents contents);
  }

  /** For a worker thread; interrupting it stops the work. */
  public static Proposal of(List<RewriteTarget> sources, Rewriter rewriter, IntConsumer progress) {
    var changes = new ArrayList<FileChange>();
    var problems = new ArrayList<String>();
    int done = 0;
    for (RewriteTarget source : sources) {
      if (Thread.interrupted()) {
        throw new CancellationException();
      }
      progress.accept(done++);
      Optional<Contents> contents = read(source, problems);
      if (contents.isPresent()) {
        Rewrite rewrite = rewriter.rewrite(source, contents.get());
        if (!rewrite.changes().isEmpty()) {
          changes.add(FileChange.of(source, contents.get().text(), rewrite));
        }
      }
    }
    return new Proposal(changes, problems);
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
