package dev.jted.git;

import dev.jted.failure.Refusal;
import dev.jted.file.encoding.Codec;
import dev.jted.file.encoding.Encoding;
import dev.jted.file.encoding.Format;
import dev.jted.file.encoding.LineEnd;
import dev.jted.text.LineEnds;
import dev.jted.text.Text;
import java.io.IOException;

/**
 * A file as git has it staged, decoded the way its buffer is, so that equal lines are equal bytes.
 * Git's conversions only add or drop the CR before an LF, so all forms of a text number their lines
 * alike.
 */
public final class StagedFile {
  /** The largest file that is compared, in bytes. */
  public static final long LARGEST = 16 * 1024 * 1024;

  private static final Text BYTE_ORDER_MARK = Text.of("\uFEFF");

  private final Format format;
  private final LineEndRule rule;
  private final Text text;
  private final Text checkedOut;
  private final boolean lacksMark;

  StagedFile(Text blob, LineEndRule rule, WorkingTreeEncoding workingEncoding, Format format)
      throws IOException {
    Encoding encoding = format.encoding();
    boolean isRecoded = workingEncoding.isSet();
    // Git sees no CRLF in UTF-16, nor where the text has one if CR and LF were swapped.
    boolean seesLineEnds = format.lineEnd() != LineEnd.CR && (isRecoded || !encoding.isWide());
    this.format = format;
    this.rule = seesLineEnds ? rule.over(blob) : new LineEndRule(LineEndRule.Kind.BINARY, false);
    byte[] staged = workingEncoding.checkOut(blob, encoding);
    this.checkedOut = decode(workingEncoding.checkOut(rule.checkOut(blob), encoding), format);
    this.text = seesLineEnds ? decode(staged, format) : checkedOut;
    this.lacksMark = encoding.bom() && !encoding.isMarkedIn(staged);
  }

  public static Refusal tooLarge() {
    return new Refusal("Files over 16 MB are not compared with git.");
  }

  /** The staged text. */
  public Text text() {
    return text;
  }

  /** What git would compare with {@link #text}, if a buffer's text were saved. */
  public Text comparable(Text working) {
    Text marked = lacksMark ? BYTE_ORDER_MARK.concat(working) : working;
    return rule.normalises(working) ? LineEnds.convert(marked, "\n") : marked;
  }

  /**
   * The text that lines are restored from: a checkout's. Where git takes LF and CRLF for the same,
   * it has the buffer's line ends, so that restoring a line cannot mix the two.
   */
  public Text restorable(Text working) {
    boolean endsAreFree =
        working.lineCount() > 1
            && rule.normalises(working)
            && rule.normalises(text)
            && LineEnds.convert(text, "\n").equals(text);
    return endsAreFree ? LineEnds.convert(text, format.lineEnd().inText()) : checkedOut;
  }

  /** The format that goes with a restored first line, which may have no byte-order mark. */
  public Format formatOfFirstLine() {
    return lacksMark ? format.with(new Encoding(format.encoding().charset(), false)) : format;
  }

  private static Text decode(byte[] bytes, Format format) throws IOException {
    return Text.read(Codec.decoder(bytes, format));
  }
}
