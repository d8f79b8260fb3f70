package dev.jted.file.encoding;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** A character set, and whether the file starts with a byte-order mark. */
public record Encoding(Charset charset, boolean bom) {
  public static final Encoding UTF_8 = new Encoding(StandardCharsets.UTF_8, false);

  private static final String BYTE_ORDER_MARK = "\uFEFF";

  /** Only Unicode has a byte-order mark: for other character sets {@code bom} is ignored. */
  public Encoding {
    bom = bom && charset.name().startsWith("UTF-");
  }

  /** The encodings to offer in a list, the most used first. */
  public static List<Encoding> common() {
    var all = new ArrayList<>(List.of(UTF_8));
    for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
      all.add(new Encoding(Charset.forName(name), true));
    }
    String legacy =
        """
        windows-1252 ISO-8859-1 ISO-8859-15 windows-1250 ISO-8859-2 windows-1251 KOI8-R IBM866
        windows-1253 windows-1254 windows-1255 windows-1256 windows-1257 windows-1258 TIS-620
        Shift_JIS windows-31j EUC-JP ISO-2022-JP GB18030 Big5 EUC-KR x-windows-949
        IBM437 IBM850 x-MacRoman
        """;
    for (String name : legacy.split("\\s+", -1)) {
      if (!name.isEmpty() && Charset.isSupported(name)) {
        all.add(new Encoding(Charset.forName(name), false));
      }
    }
    return List.copyOf(all);
  }

  /** The name to show. It mentions the mark only where that departs from the custom. */
  public String label() {
    if (isUtf8()) {
      return bom ? "UTF-8 BOM" : "UTF-8";
    }
    String name = charset.name().replace('_', '-');
    if (isWide()) {
      return bom ? name : name + " no BOM";
    }
    String bare = name.startsWith("x-") ? name.substring(2) : name;
    return Character.toUpperCase(bare.charAt(0)) + bare.substring(1);
  }

  /** Whether even ASCII takes several bytes, as in UTF-16. */
  public boolean isWide() {
    return unit() > 1;
  }

  /** Whether this encoding has a byte-order mark, and the bytes start with it. */
  public boolean isMarkedIn(byte[] bytes) {
    return bom && Sample.of(bytes, bytes.length).startsWith(mark());
  }

  public boolean isUtf8() {
    return charset.equals(StandardCharsets.UTF_8);
  }

  /** The size in bytes that every character's size is a multiple of. */
  int unit() {
    return charset.name().startsWith("UTF-16") ? 2 : charset.name().startsWith("UTF-32") ? 4 : 1;
  }

  /** The bytes before the text. */
  byte[] mark() {
    return bom ? BYTE_ORDER_MARK.getBytes(charset) : new byte[0];
  }

  /** A character set, with a mark if the bytes start with its mark. */
  static Encoding markedAsIn(Sample sample, Charset charset) {
    return new Encoding(charset, sample.startsWith(new Encoding(charset, true).mark()));
  }
}
