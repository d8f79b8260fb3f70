package dev.jted.text;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;

/**
 * Makes a {@link Text} from left to right. Long stretches of another text are shared and only the
 * bytes around a seam are copied, so one pass serves a keystroke and a million changed lines alike.
 */
public final class TextBuilder {
  private static final int PENDING_LIMIT = 2 * Leaf.MAX - 2 * Utf8.MAX_TRAIL;

  /** Finished trees, each shorter than the one before it. */
  private final Deque<Node> trees = new ArrayDeque<>();

  private final byte[] pending = new byte[PENDING_LIMIT];
  private int pendingSize;
  private long length;

  public long length() {
    return length;
  }

  public TextBuilder append(String string) {
    byte[] bytes = Utf8.encode(string);
    return append(bytes, 0, bytes.length);
  }

  public TextBuilder append(byte[] bytes, int from, int to) {
    for (int at = from; at < to; ) {
      int count = Math.min(to - at, PENDING_LIMIT - pendingSize);
      System.arraycopy(bytes, at, pending, pendingSize, count);
      at += count;
      added(count);
    }
    return this;
  }

  public TextBuilder append(Text text) {
    return append(text, 0, text.length());
  }

  public TextBuilder append(Text text, long from, long to) {
    Objects.checkFromToIndex(from, to, text.length());
    if (to - from <= PENDING_LIMIT) {
      return copy(text, from, to);
    }
    // The first and last bytes may form a character with their new neighbours: copy those leaves.
    long sharedFrom = length == 0 && from == 0 ? 0 : text.locate(from + Utf8.MAX_TRAIL).end();
    long sharedTo = text.locate(to - Utf8.MAX_TRAIL).start();
    if (sharedFrom >= sharedTo) {
      return copy(text, from, to);
    }
    copy(text, from, sharedFrom);
    flush();
    push(Node.leavesBetween(text.root, sharedFrom, sharedTo));
    length += sharedTo - sharedFrom;
    return copy(text, sharedTo, to);
  }

  /** The text so far. The builder is not to be used afterwards. */
  public Text build() {
    flush();
    Node root = Leaf.EMPTY;
    while (!trees.isEmpty()) {
      root = Node.join(trees.pop(), root);
    }
    return new Text(root);
  }

  private TextBuilder copy(Text text, long from, long to) {
    for (long at = from; at < to; ) {
      int count = (int) Math.min(to - at, PENDING_LIMIT - pendingSize);
      text.copy(at, pending, pendingSize, count);
      at += count;
      added(count);
    }
    return this;
  }

  private void added(int count) {
    pendingSize += count;
    length += count;
    if (pendingSize == PENDING_LIMIT) {
      emit(Leaf.MAX);
    }
  }

  /** Splits an overfull leaf evenly, or typing into it would shed one tiny leaf a key. */
  private void flush() {
    if (pendingSize > Leaf.MAX) {
      emit(pendingSize / 2);
    }
    if (pendingSize > 0) {
      emit(pendingSize);
    }
  }

  private void emit(int wanted) {
    int size = Utf8.boundary(pending, wanted, pendingSize);
    push(new Leaf(Arrays.copyOf(pending, size)));
    pendingSize -= size;
    System.arraycopy(pending, size, pending, 0, pendingSize);
  }

  private void push(Node node) {
    Node tree = node;
    while (!trees.isEmpty() && trees.element().height() <= tree.height()) {
      tree = Node.join(trees.pop(), tree);
    }
    trees.push(tree);
  }
}
