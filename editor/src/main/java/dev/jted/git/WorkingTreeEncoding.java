package dev.jted.git;

import dev.jted.failure.Refusal;
import dev.jted.file.TextFiles;
import dev.jted.file.encoding.Codec;
import dev.jted.file.encoding.Encoding;
import dev.jted.file.encoding.Format;
import dev.jted.text.Text;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Locale;

/** The attribute {@code working-tree-encoding}: git stores such a file as UTF-8. */
record WorkingTreeEncoding(String name) {
  boolean isSet() {
    return !name.matches("(?i)|unset|utf-?8");
  }

  /** The bytes of a checkout. Refuses if they cannot be read the way that the file is open. */
  byte[] checkOut(Text blob, Encoding open) {
    if (!isSet()) {
      byte[] bytes = blob.bytes(0, blob.length());
      requireComparable(blob.isEmpty() ? open : TextFiles.decode(bytes).format().encoding(), open);
      return bytes;
    }
    try {
      Encoding encoding = encoding(open);
      requireComparable(encoding, open);
      var bytes = new ByteArrayOutputStream();
      Codec.write(blob, Format.DEFAULT.with(encoding), bytes);
      return bytes.toByteArray();
    } catch (IOException | IllegalArgumentException | UnsupportedOperationException e) {
      throw new Refusal("Cannot convert the staged file to " + name + ", as git does.");
    }
  }

  /** Git takes either byte order for plain UTF-16, so the file has the say, as for its mark. */
  private Encoding encoding(Encoding open) {
    String standard =
        name.toUpperCase(Locale.ROOT)
            .replaceFirst("^UTF-?", "UTF-")
            .replaceFirst("-BOM$", "")
            .replaceFirst("^LATIN-", "LATIN");
    boolean isAsOpen = open.isWide() && open.charset().name().startsWith(standard);
    return isAsOpen ? open : new Encoding(Charset.forName(standard), false);
  }

  /** UTF-16 has no line in common with another encoding, and not even where lines end. */
  private static void requireComparable(Encoding gits, Encoding open) {
    if ((gits.isWide() || open.isWide()) && !gits.charset().equals(open.charset())) {
      throw new Refusal(
          "Git has this file as " + gits.charset() + ", but it is open as " + open.label() + ".");
    }
  }
}
