package dev.jted.edit.structure;

import dev.jted.edit.Block;

/**
 * A line, and the lines that hang from it.
 *
 * @param bodyEnd the last line that folding hides
 * @param last that, or the line after it if this closes the block
 */
public record CodeBlock(int header, int bodyEnd, int last) {
  /** The header and the body. */
  public Block foldable() {
    return new Block(header, bodyEnd);
  }

  boolean hasBody() {
    return bodyEnd > header;
  }
}
