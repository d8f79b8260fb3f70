package dev.jted.workspace.rewrite;

import dev.jted.text.Text;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * Changes to one source. A file's text is not kept, only a fingerprint by which to tell whether the
 * changes still apply, so a rewrite of a large project needs memory for its changes alone.
 */
public record FileChange(Source source, long fingerprint, Rewrite rewrite) {
  static FileChange of(Source source, Text before, Rewrite rewrite) {
    return new FileChange(source, fingerprint(before), rewrite);
  }

  public boolean appliesTo(Text text) {
    return fingerprint(text) == fingerprint;
  }

  /** The change that leads back from {@code after} to {@code before}. */
  FileChange inverse(Text before, Text after) {
    var place = new Source(source.name(), source.path(), source.bufferId(), null);
    return of(place, after, new Rewrite(rewrite.changes().invert(before), rewrite.tally()));
  }

  private static long fingerprint(Text text) {
    var first = new CRC32C();
    var second = new CRC32();
    var block = new byte[(int) Math.min(text.length(), 64 * 1024)];
    for (long at = 0; at < text.length(); at += block.length) {
      int count = (int) Math.min(block.length, text.length() - at);
      text.copy(at, block, 0, count);
      first.update(block, 0, count);
      second.update(block, 0, count);
    }
    return (first.getValue() << 32 | second.getValue()) + text.length();
  }
}
