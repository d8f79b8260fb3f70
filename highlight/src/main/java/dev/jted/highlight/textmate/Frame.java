package dev.jted.highlight.textmate;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The innermost open region, and through its parents the whole stack. It is immutable, and equal
 * stacks read the lines after them alike.
 */
public final class Frame {
  /**
   * How a region was opened. The offsets matter only for as long as that line is read.
   *
   * @param line stands for the reading of that line
   * @param from where the search started that found the opener
   * @param anchor where {@code \G} matched until then
   * @param tookLineEnd if so, {@code \G} matches at the start of each line in the region
   */
  record Opening(Object line, int from, int anchor, boolean tookLineEnd) {}

  private static final Opening NOT_YET = new Opening("no line has been read", -1, -1, false);
  private static final Opening EARLIER = new Opening("the first line", -1, -1, false);

  final @Nullable Frame parent;
  final int depth;
  final Rule rule;

  /** The rule's closer, with what its opener captured filled in. */
  final @Nullable Expression closer;

  /** The scopes of the opener and the closer. */
  final Scopes delimiters;

  final Scopes content;
  final Opening opening;

  private Frame(
      @Nullable Frame parent,
      Rule rule,
      @Nullable Expression closer,
      Scopes delimiters,
      Scopes content,
      Opening opening) {
    this.parent = parent;
    this.depth = parent == null ? 0 : parent.depth + 1;
    this.rule = rule;
    this.closer = closer;
    this.delimiters = delimiters;
    this.content = content;
    this.opening = opening;
  }

  static Frame start(Rule root, Scopes scopes) {
    return new Frame(null, root, null, scopes, scopes, NOT_YET);
  }

  boolean isStart() {
    return opening.line().equals(NOT_YET.line());
  }

  /** The same stack, once the file's first line has been begun. */
  Frame started() {
    return isStart() ? new Frame(null, rule, null, delimiters, content, EARLIER) : this;
  }

  Frame enter(
      Rule rule, @Nullable Expression closer, Scopes delimiters, Scopes content, Opening opening) {
    return new Frame(this, rule, closer, delimiters, content, opening);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Frame frame
        && depth == frame.depth
        && rule.equals(frame.rule)
        && isStart() == frame.isStart()
        && opening.tookLineEnd() == frame.opening.tookLineEnd()
        && Objects.equals(closer, frame.closer)
        && delimiters.name().equals(frame.delimiters.name())
        && content.name().equals(frame.content.name())
        && Objects.equals(parent, frame.parent);
  }

  @Override
  public int hashCode() {
    return 31 * depth + rule.hashCode();
  }
}
