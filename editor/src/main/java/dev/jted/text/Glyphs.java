package dev.jted.text;

/** Walks part of a line grapheme by grapheme, keeping its byte offset and screen column in step. */
public final class Glyphs {
  private final String string;
  private final int tabWidth;
  private int index;
  private int endIndex;
  private long offset;
  private int bytes;
  private long column;
  private int width;

  /** Stands before the first grapheme of a string that starts at the given offset and column. */
  public Glyphs(String string, long offset, long column, int tabWidth) {
    this.string = string;
    this.offset = offset;
    this.column = column;
    this.tabWidth = tabWidth;
  }

  /** Enough bytes to fill more than so many cells, even with the longest emoji. */
  public static int bytesFor(int cells) {
    return 20 * (cells + 4);
  }

  /** Moves to the next grapheme. Once this is false, the offset and column are those of the end. */
  public boolean next() {
    index = endIndex;
    offset += bytes;
    column += width;
    if (index >= string.length()) {
      bytes = 0;
      width = 0;
      return false;
    }
    endIndex = Graphemes.next(string, index);
    char first = string.charAt(index);
    bytes = first < 0x80 && endIndex == index + 1 ? 1 : Utf8.length(string, index, endIndex);
    width =
        first == '\t' ? (int) (tabWidth - column % tabWidth) : Cells.width(string, index, endIndex);
    return true;
  }

  /** Where the grapheme starts in the string. */
  public int index() {
    return index;
  }

  public long offset() {
    return offset;
  }

  public long column() {
    return column;
  }

  public int width() {
    return width;
  }

  public char first() {
    return string.charAt(index);
  }

  /** Whether this is one printable ASCII character. */
  public boolean isPlain() {
    return bytes == 1 && first() >= ' ' && first() < 0x7F;
  }
}
