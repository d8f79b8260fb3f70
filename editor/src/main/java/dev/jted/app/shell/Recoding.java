package dev.jted.app.shell;

import dev.jted.file.encoding.Encoding;
import dev.jted.file.encoding.Format;
import dev.jted.file.encoding.LineEnd;
import java.nio.charset.Charset;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What {@code --encoding} and {@code --line-ends} ask for.
 *
 * @param from what the input is in; null to detect it
 * @param to what to write; null for what was read
 * @param lineEnd what every line is to end in; null for what it had
 */
public record Recoding(@Nullable Charset from, @Nullable Encoding to, @Nullable LineEnd lineEnd) {
  static final Recoding NONE = new Recoding(null, null, null);

  private static final String MARKED_UTF_8 = "utf-8-bom";

  /** Takes the flags' values, or nulls. Throws {@link IllegalArgumentException} for a wrong one. */
  public static Recoding parse(@Nullable String encodings, @Nullable String lineEnds) {
    String[] names = encodings == null ? new String[] {""} : encodings.split(":", 2);
    boolean converts = names.length == 2;
    return new Recoding(
        encodings == null || (converts && names[0].isEmpty()) ? null : named(names[0]).charset(),
        converts ? named(names[1]) : null,
        lineEnds == null ? null : lineEnd(lineEnds));
  }

  /** Whether a text may come out otherwise even if the script changes nothing. */
  boolean converts() {
    return to != null || lineEnd != null;
  }

  Format target(Format source) {
    return new Format(
        to == null ? source.encoding() : to, lineEnd == null ? source.lineEnd() : lineEnd);
  }

  /** A result that is no longer the input's text, such as a total, is plain UTF-8 unless told. */
  Format ofComputed(Format source) {
    return from == null && to == null ? target(source).with(Encoding.UTF_8) : target(source);
  }

  /** The same for a script whose result is always computed. */
  public Recoding computing() {
    return from == null && to == null ? new Recoding(null, Encoding.UTF_8, lineEnd) : this;
  }

  String withLineEnds(String lines) {
    return lineEnd == null ? lines : lines.replace("\r\n", "\n").replace("\n", lineEnd.inText());
  }

  private static Encoding named(String name) {
    if (name.equalsIgnoreCase(MARKED_UTF_8)) {
      return new Encoding(Encoding.UTF_8.charset(), true);
    }
    Charset charset = Charset.forName(name, null);
    if (charset == null || !charset.canEncode()) {
      throw new IllegalArgumentException(
          "--encoding needs a name such as utf-8, latin1 or utf-16le, not " + name);
    }
    if (charset.name().matches("(?i)UTF-(16|32)|x-UTF-.*")) {
      throw new IllegalArgumentException(
          "--encoding needs a byte order, as in utf-16le or utf-16be, not " + name);
    }
    return new Encoding(charset, new Encoding(charset, false).isWide());
  }

  private static LineEnd lineEnd(String name) {
    try {
      return LineEnd.valueOf(name.toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("--line-ends needs lf, crlf or cr, not " + name, e);
    }
  }
}
