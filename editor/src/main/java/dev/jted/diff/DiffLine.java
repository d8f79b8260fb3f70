package dev.jted.diff;

import java.util.BitSet;

/**
 * One row of a difference as it is shown.
 *
 * @param line its number, from 0: in the new text if it was added, else in the old
 * @param marked the characters that differ from the line it is paired with
 */
public record DiffLine(Role role, int line, String text, BitSet marked) {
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
}
