package dev.jted.lsp;

import dev.jted.text.Text;

/** What a rename is for. */
public record NameChange(String from, String to) {
  /** Whether two texts differ in nothing but these names and their line ends. */
  public boolean explains(Text before, Text after) {
    return levelled(before).equals(levelled(after));
  }

  /** The longer name gives way, since it may contain the other. */
  private String levelled(Text text) {
    String bare = text.toString().replace("\r\n", "\n");
    return from.length() > to.length() ? bare.replace(from, to) : bare.replace(to, from);
  }
}
