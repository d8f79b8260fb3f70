package dev.jted.diff;

import java.util.BitSet;

/**
 * One row of a difference as it is shown.
 *
 * @param oldLine its number in the old text, from 0, or {@link #ABSENT}
 * @param newLine the same in the new text
 * @param marked the characters that differ from the line it is paired with
 */
public record DiffLine(Role role, int oldLine, int newLine, String text, BitSet marked) {
  /** The number of a row in a text that does not have it. */
  public static final int ABSENT = -1;

  /**
   * What happened to a line. A gap stands for unchanged lines that are left out, and a file's name
   * heads its lines.
   */
  public enum Role {
    KEPT,
    REMOVED,
    ADDED,
    GAP,
    FILE
  }

  /** A row that is no line of either text. */
  public static DiffLine unnumbered(Role role, String text) {
    return new DiffLine(role, ABSENT, ABSENT, text, new BitSet());
  }
}
