package dev.jted.edit;

/**
 * How a document wants new text written.
 *
 * @param indent one level of indentation
 */
public record Conventions(int tabWidth, String indent, String newline, boolean closesPairs) {
  public static final Conventions DEFAULT = new Conventions(4, "\t", "\n", false);

  /** The columns that one level of indentation takes. */
  public int indentWidth() {
    return usesTabs() ? tabWidth : indent.length();
  }

  public boolean usesTabs() {
    return indent.equals("\t");
  }

  /** The columns that some indentation takes. */
  public int widthOf(String blanks) {
    int width = 0;
    for (int i = 0; i < blanks.length(); i++) {
      width += blanks.charAt(i) == '\t' ? tabWidth - width % tabWidth : 1;
    }
    return width;
  }

  /** Indentation that takes so many columns. */
  public String blanks(int width) {
    int tabs = usesTabs() ? width / tabWidth : 0;
    return "\t".repeat(tabs) + " ".repeat(width - tabs * tabWidth);
  }
}
