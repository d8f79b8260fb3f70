package dev.jted.bench;

import java.util.stream.Stream;

/** The size of the workloads, against the one that the targets are set for. */
enum Scale {
  TENTH("0.1", 1),
  ONE("1", 10),
  TEN("10", 100);

  private final String label;
  private final int tenths;

  Scale(String label, int tenths) {
    this.label = label;
    this.tenths = tenths;
  }

  static Scale parse(String label) {
    return Stream.of(values())
        .filter(scale -> scale.label.equals(label))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("the scale is 0.1, 1 or 10"));
  }

  int of(int count) {
    return count / 10 * tenths;
  }

  @Override
  public String toString() {
    return label;
  }
}
