package dev.jted.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TablesTest {
  @Test
  void mediansAreComparedWithThePeerThatTheTargetNames() {
    Figure figure = time(new Target.Times(2.5, "micro"), 200, 9000, 300, 100);
    figure.add("Vim", 1500);
    figure.add("micro", 100);
    assertThat(Tables.comparison(List.of(figure)))
        .endsWith(
            "| work | 250 ms | Vim 1.5 s, micro 100 ms | 2.5x | at most 2.5x micro | met |\n");
  }

  @Test
  void roundingDoesNotMeetATarget() {
    assertThat(Tables.comparison(List.of(time(new Target.AtMost(100), 100.01)))).contains("missed");
  }

  @Test
  void oneNoOutweighsAnyNumberOfYeses() {
    var figure = new Figure("claim", Unit.YES_OR_NO, 0, new Target.Always());
    List.of(true, false, true).forEach(figure::add);
    assertThat(Tables.comparison(List.of(figure))).contains("| claim | no |", "missed");
  }

  @Test
  void growthIsHeldToThatOfTheWorkAtTheScalesThatRan() {
    Map<Scale, List<Figure>> figures =
        Map.of(
            Scale.TENTH, List.of(time(new Target.None(), 10)),
            Scale.ONE, List.of(time(new Target.None(), 120)),
            Scale.TEN, List.of());
    assertThat(Tables.scaling(figures))
        .endsWith("| work | 10 ms | 120 ms | left out | 12x | **missed** |\n");
  }

  private static Figure time(Target target, double... samples) {
    var figure = new Figure("work", Unit.MILLISECONDS, Figure.MEDIAN, target);
    for (double sample : samples) {
      figure.add(sample);
    }
    return figure;
  }
}
