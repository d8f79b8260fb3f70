package dev.jted.edit.structure;

import dev.jted.edit.Block;
import dev.jted.edit.display.Folds.Fold;
import dev.jted.text.Text;

/**
 * A line, and the lines that hang from it.
 *
 * @param bodyEnd the last line that folding hides
 * @param last that, or the line after it if this closes the block
 */
public record CodeBlock(int header, int bodyEnd, int last) {
  public Fold fold(Text text) {
    return Fold.of(text, new Block(header, bodyEnd), last > bodyEnd);
  }

  boolean hasBody() {
    return bodyEnd > header;
  }
}
