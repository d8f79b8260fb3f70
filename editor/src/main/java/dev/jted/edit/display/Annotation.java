package dev.jted.edit.display;

/**
 * Text that is drawn among a document's own and is no part of it, such as a hint or a problem's
 * message. It sits at an offset. No cursor enters it.
 *
 * @param text one row, or for rows between lines any number, divided by line feeds
 * @param face how to draw it, which is for the painter to know
 */
public record Annotation(Placement placement, String text, Enum<?> face) {
  /** Where an annotation is drawn, relative to its offset. */
  public enum Placement {
    /** Before the character there, which moves to the right. */
    INLINE,
    /** After the line, cut off at the edge. */
    LINE_END,
    /** On rows of its own above the line. */
    ABOVE,
    /** On rows of its own below the line. */
    BELOW
  }
}
