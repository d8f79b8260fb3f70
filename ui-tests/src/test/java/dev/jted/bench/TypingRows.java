package dev.jted.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;

/** From a key to its character on the screen, and what an editor holds afterwards. */
final class TypingRows {
  static final int KEY_GAP_MILLIS = 20;
  private static final String LINE = " unsigned long total count";
  private static final Pattern PROBLEMS = Pattern.compile("work\\.c +\\d+ error");
  private static final int LINES = 4;
  private static final int SETTLING_MILLIS = 2000;
  private static final int IDLE_MILLIS = 3000;

  /** The least that the kernel reports, and so its rounding error. */
  private static final int TICK_MILLIS = 10;

  /** Where the typing happens. Each key must show in all the panes. */
  record Place(Path file, int panes, Function<Contestant.Dialect, List<String>> keys) {}

  private interface Start {
    Sitting of(Contestant editor) throws IOException;
  }

  private TypingRows() {}

  static void inOnePane(Trial trial) throws IOException {
    echo(trial, "key to echo", top(trial));
  }

  static void inFourPanes(Trial trial) throws IOException {
    echo(
        trial,
        "key to echo in four panes",
        new Place(trial.workloads().smallFile(), 4, Contestant.Dialect::inFourPanes));
  }

  static void atTheEnd(Trial trial) throws IOException {
    Path file = Trial.warm(trial.workloads().longFile());
    echo(
        trial,
        "key to echo at the end of the long file",
        new Place(file, 1, Contestant.Dialect::atEnd));
  }

  static void atRest(Trial trial) throws IOException {
    Place place = top(trial);
    Figure resident = trial.memory("resident memory after typing", new Target.AtMost(120));
    Figure idle = trial.time("CPU time in 3 idle seconds", new Target.AtMost(TICK_MILLIS));
    for (int run = 0; run < trial.runs(); run++) {
      for (Contestant editor : trial.editorsOnce(run)) {
        try (Sitting sitting = trial.edit(editor, place.file)) {
          type(sitting, editor, place);
          sitting.pause(SETTLING_MILLIS);
          long before = sitting.cpuMillis();
          sitting.pause(IDLE_MILLIS);
          idle.add(editor.name(), (double) (sitting.cpuMillis() - before));
          resident.add(editor.name(), sitting.residentMegabytes());
        }
      }
    }
  }

  /** Has the terminal itself echo keys until the harness is compiled. Gives the last delays. */
  static Figure floor(Trial trial) throws IOException {
    var floor =
        new Figure("echo by the kernel", Unit.MILLISECONDS, Figure.MEDIAN, new Target.None());
    try (var sitting = new Sitting(trial.in(trial.workloads().folder(), "cat"))) {
      for (int key = 0; key < 2050; key++) {
        String word = "<" + key + ">";
        double millis = sitting.press(word + "\n").await(word);
        if (key >= 2000) {
          floor.add(millis);
          sitting.pause(KEY_GAP_MILLIS);
        }
      }
    }
    return floor;
  }

  private static Place top(Trial trial) throws IOException {
    return new Place(trial.workloads().smallFile(), 1, Contestant.Dialect::atTop);
  }

  static void withStandby(Trial trial) throws IOException {
    Place place = top(trial);
    echo(
        trial,
        "key to echo with standby",
        place,
        editor ->
            editor.equals(Contestant.JTED)
                ? StandbyRows.edit(trial, place.file)
                : trial.edit(editor, place.file));
  }

  /** Only jted has a server. It has reported on the file before the typing starts. */
  static void withClangd(Trial trial) throws IOException {
    Machine.checkInstalled("clangd");
    Place place = top(trial);
    echo(
        trial,
        "key to echo with clangd",
        place,
        editor -> {
          ProcessBuilder program = trial.on(place.file, editor.command(), Contestant.FILE);
          Path settings =
              Files.createDirectories(Path.of(program.environment().get("HOME"), ".config/jted"));
          Files.writeString(settings.resolve("settings"), "language-servers = always\n");
          var sitting = new Sitting(program);
          if (editor.equals(Contestant.JTED)) {
            sitting.await("a count of errors", screen -> PROBLEMS.matcher(screen).find());
          }
          return sitting;
        });
  }

  static void echo(Trial trial, String work, Place place) throws IOException {
    echo(trial, work, place, editor -> trial.edit(editor, place.file));
  }

  private static void echo(Trial trial, String work, Place place, Start start) throws IOException {
    String micro = Contestant.MICRO.name();
    Figure median = trial.time(work + ", median", new Target.Times(1, micro));
    Figure tail = trial.time(work + ", 95th percentile", 0.95, new Target.Times(2, micro));
    for (int run = 0; run < trial.runs(); run++) {
      for (Contestant editor : trial.editors()) {
        try (Sitting sitting = start.of(editor)) {
          for (double millis : type(sitting, editor, place)) {
            median.add(editor.name(), millis);
            tail.add(editor.name(), millis);
          }
        }
      }
    }
  }

  static void goTo(Sitting sitting, Contestant editor, Place place) throws IOException {
    sitting.await(Landmarks.of(place.file).top());
    OpeningRows.awaitLoaded(sitting);
    for (String keys : place.keys.apply(editor.keys())) {
      sitting.press(keys).pause(KEY_GAP_MILLIS);
    }
    sitting.awaitFirstSecond();
  }

  /** The delay of each letter. Blanks and line ends cannot be seen, so they are not timed. */
  private static List<Double> type(Sitting sitting, Contestant editor, Place place)
      throws IOException {
    goTo(sitting, editor, place);
    var delays = new ArrayList<Double>();
    for (int line = 0; line < LINES; line++) {
      // The tag makes the line unlike any other on the screen.
      var typed = new StringBuilder("qz" + line);
      awaitInAll(sitting.press(typed.toString()), typed.toString(), place.panes);
      for (int i = 0; i < LINE.length(); i++) {
        char key = LINE.charAt(i);
        sitting.pause(KEY_GAP_MILLIS);
        typed.append(key);
        sitting.press(String.valueOf(key));
        if (key != ' ') {
          delays.add(awaitInAll(sitting, typed.toString(), place.panes));
        }
      }
      sitting.press(";\r").pause(KEY_GAP_MILLIS);
    }
    return delays;
  }

  private static double awaitInAll(Sitting sitting, String text, int panes) {
    return sitting.await(
        "\"" + text + "\" in " + panes + " panes", screen -> count(screen, text) >= panes);
  }

  private static int count(String screen, String text) {
    int count = 0;
    for (int at = screen.indexOf(text); at >= 0; at = screen.indexOf(text, at + 1)) {
      count++;
    }
    return count;
  }
}
