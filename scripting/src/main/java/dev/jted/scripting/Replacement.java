package dev.jted.scripting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The one rule for turning a transform's result into text, in the editor and in the shell. */
public final class Replacement {
  /** No lines, like any empty list, but told from one by its identity. */
  static final List<String> UNDEFINED = Collections.unmodifiableList(new ArrayList<>());

  private Replacement() {}

  /**
   * Whether a result drops its line because the script gave {@code undefined}. Unlike {@code null}
   * or {@code false}, that is often a forgotten {@code return} or a misspelt name.
   */
  @SuppressWarnings("ReferenceEquality")
  public static boolean isUndefined(List<String> lines) {
    return lines == UNDEFINED;
  }

  /**
   * The text that replaces a line together with its line end. Every part keeps that line end, and a
   * newline inside a part becomes it too. No parts give no text.
   *
   * @param ending the line's own end; empty for a last line without one
   * @param fallbackEnding the file's line end, used between the parts of such a last line
   */
  public static String join(List<String> lines, String ending, String fallbackEnding) {
    String between = ending.isEmpty() ? fallbackEnding : ending;
    if (lines.size() == 1) {
      return withEndings(lines.getFirst(), between).concat(ending);
    }
    var text = new StringBuilder();
    for (int i = 0; i < lines.size(); i++) {
      text.append(withEndings(lines.get(i), between));
      text.append(i + 1 < lines.size() ? between : ending);
    }
    return text.toString();
  }

  private static String withEndings(String part, String ending) {
    return part.indexOf('\n') < 0 ? part : part.replace("\r\n", "\n").replace("\n", ending);
  }
}
