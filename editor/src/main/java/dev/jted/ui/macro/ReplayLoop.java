package dev.jted.ui.macro;

/** Decides how often a macro runs, and where each round starts. */
interface ReplayLoop extends AutoCloseable {
  /** Gets ready for another round, or returns false if there is none. */
  boolean begin(int done);

  @Override
  default void close() {}

  static ReplayLoop times(int count) {
    return done -> done < count;
  }
}
