package dev.jted.search.lines;

import dev.jted.highlight.Language;
import dev.jted.text.Text;
import java.nio.file.Path;

/**
 * How the editor reads files, so that a search sees the same text. It is called from many threads.
 * A file that starts as ASCII without NUL or CR is taken to be plain text, without asking.
 */
public interface FileDecoder {
  /** Whether a file that starts with these bytes is not text. */
  boolean isBinary(byte[] head, int length);

  /** Whether a file that starts with these bytes, a mebibyte if it has them, is not plain UTF-8. */
  boolean needsDecoding(byte[] bytes, int length);

  /** The text of a whole file. */
  Text decode(byte[] bytes);

  /** The language of a file, given the start of its first line. */
  Language language(Path file, Text start);
}
