package dev.jted.file.encoding;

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
}
