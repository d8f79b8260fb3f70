package dev.jted.file.encoding;

import java.util.Objects;

/**
 * How a text is written as bytes.
 *
 * @param lineEnd the prevailing one, used for new lines; existing lines keep their own
 */
public record Format(Encoding encoding, LineEnd lineEnd) {
  public static final Format DEFAULT = new Format(Encoding.UTF_8, LineEnd.LF);

  public Format with(Encoding other) {
    return new Format(other, lineEnd);
  }

  public Format with(LineEnd other) {
    return new Format(encoding, other);
  }

  /**
   * Written out, as it runs before the first frame and a record's own takes milliseconds to link.
   */
  @Override
  public boolean equals(Object object) {
    return object instanceof Format other
        && lineEnd == other.lineEnd
        && encoding.bom() == other.encoding.bom()
        && encoding.charset().equals(other.encoding.charset());
  }

  @Override
  public int hashCode() {
    return Objects.hash(encoding, lineEnd);
  }
}
