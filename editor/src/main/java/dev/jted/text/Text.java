package dev.jted.text;

import dev.jted.text.Node.Branch;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Objects;

/**
 * An immutable rope of bytes, UTF-8 where they are valid. Any thread may hold one as a snapshot.
 *
 * <p>A line ends with LF or CRLF, and the last has no line end: {@code "a\n"} has two lines, the
 * second empty. A lone CR is an ordinary character. Strings go in and out through {@link Utf8}.
 */
public final class Text {
  public static final Text EMPTY = new Text(Leaf.EMPTY);

  final Node root;

  Text(Node root) {
    this.root = root;
  }

  public static Text of(String string) {
    return of(Utf8.encode(string));
  }

  public static Text of(byte[] bytes) {
    return bytes.length <= Leaf.MAX
        ? new Text(new Leaf(bytes.clone()))
        : new TextBuilder().append(bytes, 0, bytes.length).build();
  }

  /** All that is left in a stream. */
  public static Text read(InputStream in) throws IOException {
    var text = new TextBuilder();
    var block = new byte[16 * Leaf.MAX];
    for (int count; (count = in.read(block)) >= 0; ) {
      text.append(block, 0, count);
    }
    return text.build();
  }

  public long length() {
    return root.length();
  }

  public boolean isEmpty() {
    return length() == 0;
  }

  /** The byte at an offset, from 0 to 255, or -1 outside the text. */
  public int byteAt(long offset) {
    if (offset < 0 || offset >= length()) {
      return -1;
    }
    Place place = locate(offset);
    return place.leaf.bytes[place.indexOf(offset)] & 0xFF;
  }

  /** The offset, moved into the text and back out of any character or CRLF that it would split. */
  public long snap(long offset) {
    long inside = Math.clamp(offset, 0, length());
    if (byteAt(inside) == '\n' && byteAt(inside - 1) == '\r') {
      return inside - 1;
    }
    Place place = locate(inside);
    byte[] bytes = place.leaf.bytes;
    return place.start + Utf8.boundary(bytes, place.indexOf(inside), bytes.length);
  }

  public int lineCount() {
    return root.newlines() + 1;
  }

  /** The last line that a user would count: not the empty one after a final newline. */
  public int lastLine() {
    return lineOf(Math.max(0, length() - 1));
  }

  public int lineOf(long offset) {
    Place place = locate(offset);
    return place.newlines + place.leaf.newlinesBefore(place.indexOf(offset));
  }

  /** Where a line starts; the end of the text for any line past the last. */
  public long lineStart(int line) {
    if (line <= 0 || line >= lineCount()) {
      return line <= 0 ? 0 : length();
    }
    Node node = root;
    long start = 0;
    int nth = line - 1;
    while (node instanceof Branch branch) {
      if (nth < branch.left().newlines()) {
        node = branch.left();
      } else {
        nth -= branch.left().newlines();
        start += branch.left().length();
        node = branch.right();
      }
    }
    return start + ((Leaf) node).indexOfNewline(nth) + 1;
  }

  /** Where a line's content stops, before its line end. */
  public long lineEnd(int line) {
    if (line >= lineCount() - 1) {
      return length();
    }
    long newline = lineStart(line + 1) - 1;
    return byteAt(newline - 1) == '\r' ? newline - 1 : newline;
  }

  /** A line without its line end. */
  public String line(int line) {
    return string(lineStart(line), lineEnd(line));
  }

  public long utf16Length() {
    return root.utf16();
  }

  /** The index in {@link #toString} that a byte offset has. */
  public long toUtf16(long offset) {
    Place place = locate(offset);
    return place.utf16 + place.leaf.utf16Before(place.indexOf(offset));
  }

  /** The byte offset of an index in {@link #toString}, rounded down to a whole code point. */
  public long fromUtf16(long index) {
    long units = Objects.checkIndex(index, utf16Length() + 1);
    Node node = root;
    long start = 0;
    while (node instanceof Branch branch) {
      if (units < branch.left().utf16()) {
        node = branch.left();
      } else {
        units -= branch.left().utf16();
        start += branch.left().length();
        node = branch.right();
      }
    }
    return start + ((Leaf) node).indexOfUtf16((int) units);
  }

  public byte[] bytes(long from, long to) {
    Objects.checkFromToIndex(from, to, length());
    var out = new byte[Math.toIntExact(to - from)];
    copy(from, out, 0, out.length);
    return out;
  }

  /** Copies {@code count} bytes, starting at offset {@code from}, into an array. */
  public void copy(long from, byte[] out, int at, int count) {
    Objects.checkFromIndexSize(from, count, length());
    for (int done = 0; done < count; ) {
      Place place = locate(from + done);
      int index = place.indexOf(from + done);
      int part = Math.min(count - done, place.leaf.bytes.length - index);
      System.arraycopy(place.leaf.bytes, index, out, at + done, part);
      done += part;
    }
  }

  public String string(long from, long to) {
    return Utf8.decode(bytes(from, to));
  }

  public Text slice(long from, long to) {
    if (to - from <= Leaf.MAX) {
      return from == to ? EMPTY : new Text(new Leaf(bytes(from, to)));
    }
    return new TextBuilder().append(this, from, to).build();
  }

  public Text concat(Text other) {
    return new TextBuilder().append(this).append(other).build();
  }

  /** The bytes from an offset to the end. */
  public InputStream stream(long from) {
    return new TextStream(this, from);
  }

  public void writeTo(OutputStream out) throws IOException {
    stream(0).transferTo(out);
  }

  /** The number of leading bytes that two texts have in common. Shared leaves are not read. */
  public long commonPrefix(Text other) {
    long limit = Math.min(length(), other.length());
    long same = 0;
    while (same < limit) {
      Place a = locate(same);
      Place b = other.locate(same);
      int i = a.indexOf(same);
      int j = b.indexOf(same);
      int count = (int) (Math.min(a.end(), b.end()) - same);
      int differs = mismatch(a.leaf, i, b.leaf, j, count);
      if (differs >= 0) {
        return same + differs;
      }
      same += count;
    }
    return limit;
  }

  /** The number of trailing bytes, at most {@code limit}, that two texts have in common. */
  public long commonSuffix(Text other, long limit) {
    long same = 0;
    while (same < limit) {
      Place a = locate(length() - same - 1);
      Place b = other.locate(other.length() - same - 1);
      int i = a.indexOf(length() - same);
      int j = b.indexOf(other.length() - same);
      int count = (int) Math.min(limit - same, Math.min(i, j));
      if (mismatch(a.leaf, i - count, b.leaf, j - count, count) >= 0) {
        while (a.leaf.bytes[--i] == b.leaf.bytes[--j]) {
          same++;
        }
        return same;
      }
      same += count;
    }
    return limit;
  }

  public boolean startsWith(Text other) {
    return commonPrefix(other) == other.length();
  }

  @Override
  public boolean equals(Object object) {
    return this == object
        || (object instanceof Text other && length() == other.length() && startsWith(other));
  }

  @Override
  public int hashCode() {
    return 31 * Long.hashCode(length()) + lineCount();
  }

  @Override
  public String toString() {
    return string(0, length());
  }

  /** A leaf, and the bytes, newlines and UTF-16 units that come before it. */
  record Place(Leaf leaf, long start, int newlines, long utf16) {
    int indexOf(long offset) {
      return (int) (offset - start);
    }

    long end() {
      return start + leaf.length();
    }
  }

  /** The leaf that holds the byte at an offset; the last leaf for the end of the text. */
  Place locate(long offset) {
    Objects.checkIndex(offset, length() + 1);
    Node node = root;
    long start = 0;
    int newlines = 0;
    long utf16 = 0;
    while (node instanceof Branch branch) {
      Node left = branch.left();
      if (offset - start < left.length()) {
        node = left;
      } else {
        start += left.length();
        newlines += left.newlines();
        utf16 += left.utf16();
        node = branch.right();
      }
    }
    return new Place((Leaf) node, start, newlines, utf16);
  }

  private static int mismatch(Leaf a, int i, Leaf b, int j, int count) {
    return a == b && i == j ? -1 : Arrays.mismatch(a.bytes, i, i + count, b.bytes, j, j + count);
  }
}
