package dev.jted.text;

/** A node of the rope: an AVL tree whose leaves hold the bytes and whose branches hold sums. */
sealed interface Node permits Leaf, Node.Branch {
  long length();

  int newlines();

  long utf16();

  int height();

  /** Two non-empty nodes whose heights differ by at most one. */
  record Branch(Node left, Node right, long length, int newlines, long utf16, int height)
      implements Node {
    Branch(Node left, Node right) {
      this(
          left,
          right,
          left.length() + right.length(),
          Math.addExact(left.newlines(), right.newlines()),
          left.utf16() + right.utf16(),
          Math.max(left.height(), right.height()) + 1);
    }
  }

  /** Joins two trees of any heights, in time proportional to the difference. */
  static Node join(Node left, Node right) {
    if (left.length() == 0 || right.length() == 0) {
      return left.length() == 0 ? right : left;
    }
    if (left.height() > right.height() + 1 && left instanceof Branch tall) {
      return balance(tall.left, join(tall.right, right));
    }
    if (right.height() > left.height() + 1 && right instanceof Branch tall) {
      return balance(join(left, tall.left), tall.right);
    }
    return new Branch(left, right);
  }

  /** The leaves between two offsets, both of which lie on leaf boundaries. */
  static Node leavesBetween(Node node, long from, long to) {
    if (from <= 0 && to >= node.length()) {
      return node;
    }
    if (to <= 0 || from >= node.length() || !(node instanceof Branch branch)) {
      return Leaf.EMPTY;
    }
    long middle = branch.left.length();
    return join(
        leavesBetween(branch.left, from, to),
        leavesBetween(branch.right, from - middle, to - middle));
  }

  private static Node balance(Node left, Node right) {
    if (left.height() > right.height() + 1 && left instanceof Branch tall) {
      if (tall.right.height() > tall.left.height() && tall.right instanceof Branch inner) {
        return new Branch(new Branch(tall.left, inner.left), new Branch(inner.right, right));
      }
      return new Branch(tall.left, new Branch(tall.right, right));
    }
    if (right.height() > left.height() + 1 && right instanceof Branch tall) {
      if (tall.left.height() > tall.right.height() && tall.left instanceof Branch inner) {
        return new Branch(new Branch(left, inner.left), new Branch(inner.right, tall.right));
      }
      return new Branch(new Branch(left, tall.left), tall.right);
    }
    return new Branch(left, right);
  }
}
