package dev.jted.scripting;

import java.util.List;

/**
 * Some lines of the input, and the text that takes their place. Either may be empty.
 *
 * @param text with its line ends, which are to be written as they are
 */
public record Rewritten<L extends Line>(List<L> lines, String text, Nature nature) {
  /** Where the text comes from. */
  public enum Nature {
    /** From the input, edited or not; or it is empty, as the script dropped the lines. */
    KEPT,
    /** From the script's values, so that it is no longer a text of the input's kind. */
    COMPUTED,
    /** It is empty, as the script gave {@code undefined}: see {@link Replacement#isUndefined}. */
    UNDEFINED
  }
}
