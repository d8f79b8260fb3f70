package dev.jted.workspace.rewrite;

import dev.jted.file.disk.Fingerprint;
import dev.jted.text.Text;

/**
 * Changes to one source. A file's text is not kept, only a fingerprint by which to tell whether the
 * changes still apply, so a rewrite of a large project needs memory for its changes alone.
 */
public record FileChange(RewriteTarget source, Fingerprint fingerprint, Rewrite rewrite) {
  static FileChange of(RewriteTarget source, Text before, Rewrite rewrite) {
    return new FileChange(source, Fingerprint.of(before), rewrite);
  }

  public boolean appliesTo(Text text) {
    return fingerprint.matches(text);
  }

  /** The change that leads back from {@code after} to {@code before}. */
  FileChange inverse(Text before, Text after) {
    var place = new RewriteTarget(source.name(), source.path(), source.bufferId(), null);
    return of(place, after, new Rewrite(rewrite.changes().invert(before), rewrite.tally()));
  }
}
