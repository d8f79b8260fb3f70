package dev.jted.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One line of the table: the samples of jted and its peers, and the quantile that stands for them.
 */
final class Figure {
  static final String JTED = "jted";
  static final double MEDIAN = 0.5;

  private final String work;
  private final Unit unit;
  private final double quantile;
  private final Target target;
  private final Map<String, List<Double>> samples = new LinkedHashMap<>();

  Figure(String work, Unit unit, double quantile, Target target) {
    this.work = work;
    this.unit = unit;
    this.quantile = quantile;
    this.target = target;
  }

  String work() {
    return work;
  }

  Unit unit() {
    return unit;
  }

  Target target() {
    return target;
  }

  void add(String program, double sample) {
    samples.computeIfAbsent(program, _ -> new ArrayList<>()).add(sample);
  }

  void add(double sample) {
    add(JTED, sample);
  }

  void add(boolean yes) {
    add(yes ? 1 : 0);
  }

  List<String> peers() {
    return samples.keySet().stream().filter(name -> !name.equals(JTED)).toList();
  }

  /** Interpolated between the two nearest samples. */
  double of(String program) {
    List<Double> sorted = samples.get(program).stream().sorted().toList();
    double rank = quantile * (sorted.size() - 1);
    double below = sorted.get((int) rank);
    return below + (rank % 1) * (sorted.get((int) Math.ceil(rank)) - below);
  }
}
