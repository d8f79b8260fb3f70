package dev.jted.file;

import dev.jted.file.encoding.EncodingDoubt;
import dev.jted.file.encoding.Format;
import dev.jted.text.Text;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * A file that may still be on its way.
 *
 * @param head a prefix of the whole text: its first lines, or the start of a very long first line
 * @param whole fails with an {@code IOException} if reading does; cancelling it stops the reading
 */
public record Loading(
    Text head, Format format, Optional<EncodingDoubt> doubt, CompletableFuture<Contents> whole) {
  /** One that has all arrived. */
  public static Loading of(Contents all) {
    return new Loading(
        all.text(), all.format(), all.doubt(), CompletableFuture.completedFuture(all));
  }
}
