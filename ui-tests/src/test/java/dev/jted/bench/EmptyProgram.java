package dev.jted.bench;

/** The least that a JVM can do: no Java program starts faster with the same flags. */
final class EmptyProgram {
  private EmptyProgram() {}

  static void main() {}
}
