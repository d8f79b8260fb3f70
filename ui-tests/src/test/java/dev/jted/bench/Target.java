package dev.jted.bench;

/** What jted's figure has to be. */
sealed interface Target {
  /** A figure that is only reported. */
  record None() implements Target {}

  /** In the figure's unit. */
  record AtMost(double limit) implements Target {}

  /** At most so many times a peer's figure from the same run. */
  record Times(double factor, String peer) implements Target {}

  /** Yes, in every run. */
  record Always() implements Target {}
}
