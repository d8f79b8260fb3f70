package dev.jted.file;

import dev.jted.file.encoding.EncodingDoubt;
import dev.jted.file.encoding.Format;
import dev.jted.text.Text;
import java.util.Optional;

/** A file as it was read. Writing the text in the format gives the file's bytes again. */
public record Contents(Text text, Format format, Stamp stamp, Optional<EncodingDoubt> doubt) {
  public Contents(Text text, Format format, Stamp stamp) {
    this(text, format, stamp, Optional.empty());
  }
}
