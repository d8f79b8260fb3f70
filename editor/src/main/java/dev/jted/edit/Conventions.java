package dev.jted.edit;

/**
 * How a document wants new text written.
 *
 * @param indent one level of indentation
 * @param tabIndents whether the Tab key types that indentation rather than a literal tab
 * @param commentOpen empty if the language has no comments
 * @param commentClose empty for line comments
 */
public record Conventions(
    int tabWidth,
    String indent,
    boolean tabIndents,
    String newline,
    String commentOpen,
    String commentClose,
    boolean closesPairs) {
  public static final Conventions DEFAULT = new Conventions(4, "\t", false, "\n", "", "", false);

  /** The columns that one level of indentation takes. */
  public int indentWidth() {
    return indent.equals("\t") ? tabWidth : indent.length();
  }
}
