package dev.jted.workspace.rewrite;

import dev.jted.file.disk.Fingerprint;
import dev.jted.text.Text;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;

/**
 * Changes to one source. A file's text is not kept, only a fingerprint by which to tell whether the
 * changes still apply, so a rewrite of a large project needs memory for its changes alone.
 */
public record FileChange(
    RewriteTarget source, Fingerprint fingerprint, Rewrite rewrite, Optional<FileMove> move) {
  public static FileChange of(RewriteTarget source, Text before, Rewrite rewrite) {
    return new FileChange(source, Fingerprint.of(before), rewrite, Optional.empty());
  }

  public FileChange with(FileMove fileMove) {
    return new FileChange(source, fingerprint, rewrite, Optional.of(fileMove));
  }

  /** The source's name, and what becomes of it. */
  public String title(Function<Path, String> names) {
    if (move.isEmpty()) {
      return source.name();
    }
    Path from = move.get().from();
    Path to = move.get().to();
    if (from == null || to == null) {
      return source.name() + (from == null ? " (new)" : " (removed)");
    }
    return source.name()
        + " → "
        + (to.resolveSibling(from.getFileName()).equals(from)
            ? to.getFileName().toString()
            : names.apply(to));
  }

  public boolean appliesTo(Text text) {
    return fingerprint.matches(text);
  }

  /** The change that leads back from {@code after} to {@code before}, and moves the file back. */
  FileChange inverse(Text before, Text after, Optional<FileMove> moveBack) {
    Path path = move.map(FileMove::to).orElse(source.path());
    var place = new RewriteTarget(source.name(), path, source.bufferId(), null);
    FileChange back =
        of(place, after, new Rewrite(rewrite.changes().invert(before), rewrite.tally()));
    return moveBack.map(back::with).orElse(back);
  }
}
