package dev.jted.file.encoding;

import dev.jted.text.Text;
import java.io.ByteArrayInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The one decoding that opening, search and transforms share, as streams in constant memory.
 * Whatever the bytes, encoding their decoded form in its format gives them back.
 */
public final class Codec {
  private Codec() {}

  /** Tells the format from what has arrived by the end of the first line. */
  public static Decoded open(InputStream in) throws IOException {
    return open(in, null);
  }

  /** The same, in the given character set unless that is null. */
  public static Decoded open(InputStream in, @Nullable Charset charset) throws IOException {
    return open(Sample.readAvailable(in), in, charset);
  }

  /**
   * Tells the format from the first mebibyte, as for a file.
   *
   * @param charset the one to use, or null to detect it
   */
  public static Decoded openWhole(InputStream in, @Nullable Charset charset) throws IOException {
    try {
      return open(Sample.read(in), in, charset);
    } catch (IOException | RuntimeException e) {
      in.close();
      throw e;
    }
  }

  private static Decoded open(Sample sample, InputStream rest, @Nullable Charset charset)
      throws IOException {
    Detection.Verdict verdict =
        charset == null
            ? Detection.verdict(sample)
            : Detection.Verdict.sure(Encoding.markedAsIn(sample, charset));
    Encoding encoding = verdict.encoding();
    Format format = Detection.format(sample, encoding);
    InputStream bytes =
        new Rejoined(sample.stream(encoding.mark().length), rest, sample.complete());
    InputStream utf8 = encoding.isUtf8() ? bytes : new DecodingStream(bytes, encoding);
    return new Decoded(
        format,
        format.lineEnd() == LineEnd.CR ? new SwappingInput(utf8) : utf8,
        () ->
            !(utf8 instanceof DecodingStream stream && stream.sawStrayBytes())
                || Detection.verdict(sample).encoding().equals(encoding),
        verdict.doubt());
  }

  /** The UTF-8 of bytes in a format that is known. They need not start with its mark. */
  public static InputStream decoder(byte[] bytes, Format format) {
    Encoding encoding = format.encoding();
    int start = encoding.isMarkedIn(bytes) ? encoding.mark().length : 0;
    InputStream in = new ByteArrayInputStream(bytes, start, bytes.length - start);
    InputStream utf8 = encoding.isUtf8() ? in : new DecodingStream(in, encoding);
    return format.lineEnd() == LineEnd.CR ? new SwappingInput(utf8) : utf8;
  }

  /**
   * A stream that takes UTF-8 and throws {@link UnencodableException} for what the format cannot
   * hold. It must be closed to write the end, and closes {@code out}.
   */
  public static OutputStream encoder(OutputStream out, Format format) {
    Encoding encoding = format.encoding();
    OutputStream marked = encoding.bom() ? new Marking(out, encoding.mark()) : out;
    OutputStream encoded = encoding.isUtf8() ? marked : new EncodingStream(marked, encoding);
    return format.lineEnd() == LineEnd.CR ? new SwappingOutput(encoded) : encoded;
  }

  /** Writes all of a text through an {@link #encoder}, and closes {@code out}. */
  public static void write(Text text, Format format, OutputStream out) throws IOException {
    try (OutputStream encoder = encoder(out, format)) {
      text.writeTo(encoder);
    }
  }

  /** Whether there is a NUL early on that UTF-16 or UTF-32 does not explain. */
  public static boolean isBinary(byte[] head, int length) {
    return Detection.isBinary(Sample.of(head, length));
  }

  /** False when a file's bytes already are its text. Cheap, unless they are partly UTF-8. */
  public static boolean needsDecoding(byte[] bytes, int length) {
    return !Detection.isPlain(Sample.of(bytes, length));
  }

  /** The sample, then the rest. A terminal that has given its end is not asked again. */
  private static final class Rejoined extends BlockInput {
    private final InputStream head;
    private final boolean headIsAll;

    Rejoined(InputStream head, InputStream rest, boolean headIsAll) {
      super(rest);
      this.head = head;
      this.headIsAll = headIsAll;
    }

    @Override
    public int read(byte[] out, int at, int wanted) throws IOException {
      return (headIsAll || head.available() > 0 ? head : source).read(out, at, wanted);
    }

    @Override
    public int available() throws IOException {
      return (headIsAll || head.available() > 0 ? head : source).available();
    }
  }

  private static final class SwappingInput extends BlockInput {
    SwappingInput(InputStream source) {
      super(source);
    }

    @Override
    public int read(byte[] out, int at, int wanted) throws IOException {
      int count = source.read(out, at, wanted);
      LineEnd.swap(out, at, at + count);
      return count;
    }
  }

  private static final class SwappingOutput extends FilterOutputStream {
    SwappingOutput(OutputStream out) {
      super(out);
    }

    @Override
    public void write(int octet) throws IOException {
      write(new byte[] {(byte) octet}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
      byte[] swapped = Arrays.copyOfRange(bytes, from, from + length);
      LineEnd.swap(swapped, 0, length);
      out.write(swapped);
    }
  }

  /** Puts a byte-order mark before the first bytes, or into a file that gets none. */
  private static final class Marking extends FilterOutputStream {
    private byte @Nullable [] mark;

    Marking(OutputStream out, byte[] mark) {
      super(out);
      this.mark = mark;
    }

    @Override
    public void write(int octet) throws IOException {
      marked().write(octet);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
      marked().write(bytes, from, length);
    }

    @Override
    public void flush() throws IOException {
      marked().flush();
    }

    private OutputStream marked() throws IOException {
      if (mark != null) {
        out.write(mark);
        mark = null;
      }
      return out;
    }
  }
}
