package dev.jted.bench;

import static dev.jted.bench.Figure.JTED;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Figures as Markdown. */
final class Tables {
  /** From one scale to the next. */
  private static final int GROWTH_OF_WORK = 10;

  private Tables() {}

  static String comparison(List<Figure> figures) {
    return header("work", JTED, "beside", "ratio", "target", "result")
        + figures.stream().map(Tables::compared).collect(joining());
  }

  static String scaling(Map<Scale, List<Figure>> figures) {
    return header(
            "work", "a tenth", "full size", "ten times", "growth for each 10x of work", "result")
        + Stream.of(Scale.values())
            .flatMap(scale -> figures.get(scale).stream())
            .filter(figure -> figure.unit() != Unit.YES_OR_NO)
            .map(Figure::work)
            .distinct()
            .map(work -> scaled(work, figures))
            .collect(joining());
  }

  private static String compared(Figure figure) {
    Unit unit = figure.unit();
    double ours = figure.of(JTED);
    String peers =
        figure.peers().stream()
            .map(peer -> peer + " " + unit.format(figure.of(peer)))
            .collect(joining(", "));
    var cells = new ArrayList<>(List.of(figure.work(), unit.format(ours), peers));
    cells.addAll(
        switch (figure.target()) {
          case Target.None _ -> List.of("", "", "");
          case Target.Always _ -> List.of("", "yes", verdict(ours > 0));
          case Target.AtMost(double limit) ->
              List.of("", "at most " + unit.format(limit), verdict(ours <= limit));
          case Target.Times(double factor, String peer) ->
              List.of(
                  times(ours / figure.of(peer)),
                  "at most " + times(factor) + " " + peer,
                  verdict(ours <= factor * figure.of(peer)));
        });
    return line(cells);
  }

  private static String scaled(String work, Map<Scale, List<Figure>> figures) {
    var cells = new ArrayList<>(List.of(work));
    var growths = new ArrayList<Double>();
    double before = 0;
    for (Scale scale : Scale.values()) {
      Optional<Figure> figure =
          figures.get(scale).stream().filter(each -> each.work().equals(work)).findFirst();
      double value = figure.map(found -> found.of(JTED)).orElse(0.0);
      cells.add(figure.map(found -> found.unit().format(value)).orElse("left out"));
      if (before > 0 && figure.isPresent()) {
        growths.add(value / before);
      }
      before = value;
    }
    cells.add(growths.stream().map(Tables::times).collect(joining(", ")));
    cells.add(
        growths.isEmpty()
            ? ""
            : verdict(growths.stream().allMatch(growth -> growth <= GROWTH_OF_WORK)));
    return line(cells);
  }

  private static String times(double ratio) {
    return Unit.number(ratio) + "x";
  }

  private static String verdict(boolean met) {
    return met ? "met" : "**missed**";
  }

  private static String header(String... titles) {
    return line(List.of(titles)) + "|---".repeat(titles.length) + "|\n";
  }

  private static String line(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }
}
