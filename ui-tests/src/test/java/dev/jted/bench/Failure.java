package dev.jted.bench;

/** Why something could not be measured, in words for whoever runs the benchmark. */
final class Failure extends RuntimeException {
  Failure(String message) {
    super(message);
  }

  static void check(boolean holds, String otherwise) {
    if (!holds) {
      throw new Failure(otherwise);
    }
  }
}
