package dev.jted.lsp.wire;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The protocol's framing: headers, an empty line, and as many bytes as the headers said. */
public final class Frames {
  /** A longer message is skipped. */
  private static final int LONGEST = 32 << 20;

  private static final int LONGEST_HEADER = 256;

  /** Not anchored, because a stray print without a line end may come before it. */
  private static final Pattern LENGTH = Pattern.compile("(?i)content-length: *(\\d{1,18})$");

  private Frames() {}

  public static void write(OutputStream out, Json message) throws IOException {
    byte[] body = message.toString().getBytes(UTF_8);
    out.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(US_ASCII));
    out.write(body);
    out.flush();
  }

  /**
   * The next message; empty for anything else, after which reading can go on.
   *
   * @throws EOFException at the end of the stream
   */
  public static Optional<Json> read(InputStream in) throws IOException {
    String first = line(in);
    Matcher header = LENGTH.matcher(first.startsWith("Content-Type") ? line(in) : first);
    if (!header.find()) {
      return Optional.empty();
    }
    while (!line(in).isEmpty()) {
      // Other headers say nothing of use.
    }
    long length = Long.parseLong(header.group(1));
    if (length > LONGEST) {
      in.skipNBytes(length);
      return Optional.empty();
    }
    return Json.parse(new String(in.readNBytes((int) length), UTF_8));
  }

  /** The end of a line. */
  private static String line(InputStream in) throws IOException {
    var line = new StringBuilder();
    for (int octet; (octet = in.read()) != '\n'; ) {
      if (octet < 0) {
        throw new EOFException();
      }
      line.append((char) octet).delete(0, line.length() > 2 * LONGEST_HEADER ? LONGEST_HEADER : 0);
    }
    return line.toString().strip();
  }
}
