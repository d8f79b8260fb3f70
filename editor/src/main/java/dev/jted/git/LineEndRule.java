package dev.jted.git;

import dev.jted.text.LineEnds;
import dev.jted.text.Text;
import java.io.File;
import java.util.Locale;
import java.util.Map;

/**
 * How git converts the line ends of one path, as gitattributes(5) has it.
 *
 * @param checksOutCrLf whether a checkout gives CRLF for a file that is converted
 *     <p>The gutter's marks convert by this rule themselves, because {@code git diff} and {@code
 *     cat-file --filters} would run a repository's filters.
 */
record LineEndRule(Kind kind, boolean checksOutCrLf) {
  /** Whether a file is converted never, always, or if it looks like text. */
  enum Kind {
    BINARY,
    TEXT,
    AUTO
  }

  /**
   * @param attributes as {@code git check-attr} words them
   * @param config by lower-case key
   */
  static LineEndRule of(Map<String, String> attributes, Map<String, String> config) {
    String autocrlf = config.getOrDefault("core.autocrlf", "").toLowerCase(Locale.ROOT);
    boolean isAutomatic = GitConfig.isTrue(autocrlf) || autocrlf.equals("input");
    String text = attributes.getOrDefault("text", "");
    if (!text.matches("set|unset|auto|input")) {
      text = attributes.getOrDefault("crlf", "");
    }
    String eol = attributes.getOrDefault("eol", "");
    boolean hasEol = eol.equals("lf") || eol.equals("crlf");
    Kind kind =
        switch (text) {
          case "unset" -> Kind.BINARY;
          case "set", "input" -> Kind.TEXT;
          case "auto" -> Kind.AUTO;
          default -> hasEol ? Kind.TEXT : isAutomatic ? Kind.AUTO : Kind.BINARY;
        };
    if (hasEol || text.equals("input")) {
      return new LineEndRule(kind, eol.equals("crlf"));
    }
    String preferred = config.getOrDefault("core.eol", "").toLowerCase(Locale.ROOT);
    boolean prefersCrLf =
        preferred.equals("crlf") || (!preferred.equals("lf") && File.separatorChar == '\\');
    return new LineEndRule(kind, isAutomatic ? !autocrlf.equals("input") : prefersCrLf);
  }

  /** What a checkout makes of the staged bytes. */
  Text checkOut(Text staged) {
    boolean converts =
        checksOutCrLf
            && (kind == Kind.TEXT || (kind == Kind.AUTO && Look.of(staged) == Look.LF_TEXT));
    return converts ? LineEnds.convert(staged, "\r\n") : staged;
  }

  /** The rule for adding a file over its staged bytes: git leaves alone one that has CRLF there. */
  LineEndRule over(Text staged) {
    return kind == Kind.AUTO && Look.of(staged) == Look.CRLF_TEXT
        ? new LineEndRule(Kind.BINARY, false)
        : this;
  }

  /** Whether git turns each CRLF of this file into LF before it compares or adds it. */
  boolean normalises(Text working) {
    return kind == Kind.TEXT || (kind == Kind.AUTO && Look.of(working) != Look.BINARY);
  }

  /** What git takes some bytes for, when it has to guess. */
  private enum Look {
    BINARY,
    LF_TEXT,
    CRLF_TEXT;

    private static final String PRINTABLE_CONTROLS = "\b\t\f\033";
    private static final int DOS_END_OF_FILE = 0x1A;
    private static final int DELETE = 0x7F;
    private static final int PRINTABLE_PER_CONTROL = 128;

    static Look of(Text text) {
      byte[] bytes = text.bytes(0, text.length());
      boolean hasCrLf = false;
      int printable = 0;
      int controls = bytes.length > 0 && bytes[bytes.length - 1] == DOS_END_OF_FILE ? -1 : 0;
      for (int i = 0; i < bytes.length; i++) {
        int octet = bytes[i] & 0xFF;
        if (octet == '\r' && i + 1 < bytes.length && bytes[i + 1] == '\n') {
          hasCrLf = true;
        } else if (octet == '\r' || octet == 0) {
          return BINARY;
        } else if (octet >= ' ' ? octet != DELETE : PRINTABLE_CONTROLS.indexOf(octet) >= 0) {
          printable++;
        } else if (octet != '\n') {
          controls++;
        }
      }
      return printable / PRINTABLE_PER_CONTROL < controls ? BINARY : hasCrLf ? CRLF_TEXT : LF_TEXT;
    }
  }
}
