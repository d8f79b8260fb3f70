package dev.jted.ui.servers;

import dev.jted.failure.Refusal;
import dev.jted.text.Graphemes;
import dev.jted.text.Position;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import dev.jted.ui.core.Ui;
import dev.jted.ui.locations.LocationCommands;
import dev.jted.ui.textarea.Decorations;
import dev.jted.ui.theme.Face;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.document.Problem;
import dev.jted.workspace.document.View;
import dev.jted.workspace.locations.Location;
import dev.jted.workspace.locations.LocationList;
import dev.jted.workspace.servers.ServedFile;
import dev.jted.workspace.servers.Servers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Collectors;

/** Underlines diagnostics, goes from one to the next, and lists them. */
record ProblemCommands(Ui ui, Servers servers, LocationCommands locations)
    implements Decorations.Layer {
  @Override
  public List<Decorations.Mark> within(View view, long from, long to) {
    var marks = new ArrayList<Decorations.Mark>();
    Text text = view.text();
    for (Problem problem : view.document().problems().touching(from, to)) {
      Face face =
          switch (problem.severity()) {
            case ERROR -> Face.PROBLEM_ERROR;
            case WARNING -> Face.PROBLEM_WARNING;
            case NOTE -> Face.PROBLEM_NOTE;
          };
      // A point gets a character, and a whole function only its first line, to keep its colours.
      long start = problem.range().from();
      long end = Math.min(problem.range().to(), text.lineEnd(text.lineOf(start)));
      marks.add(
          new Decorations.Mark(
              start, end > start ? end : Math.max(start + 1, Graphemes.next(text, start)), face));
    }
    return marks;
  }

  /** Goes to the next place with problems, or the one before, around the ends. */
  void step(ServedFile file, int direction) {
    View view = ui.view();
    List<Problem> all = view.document().problems().all();
    long head = view.selection().head();
    if (ui.replay().isOn()
        && all.stream().noneMatch(each -> Long.signum(each.range().from() - head) == direction)) {
      throw new Refusal("There is no further problem.");
    }
    if (all.isEmpty()) {
      file.project().requireRunning();
      String activity = file.project().activity();
      ui.notices()
          .info(
              activity.isEmpty()
                  ? "No problems in " + file.buffer().name() + "."
                  : activity + ". Problems are marked as it finds them.");
      return;
    }
    List<Long> starts =
        (direction > 0 ? all : all.reversed())
            .stream().map(problem -> problem.range().from()).toList();
    long start =
        starts.stream()
            .filter(each -> Long.signum(each - head) == direction)
            .findFirst()
            .orElse(starts.getFirst());
    view.jump(Selection.at(start));
    ui.stack().focusCentre();
    List<Problem> here = all.stream().filter(problem -> problem.range().from() == start).toList();
    String words = here.stream().map(Problem::summary).collect(Collectors.joining("\n"));
    if (here.getFirst().severity() == Problem.Severity.ERROR) {
      ui.notices().error(words);
    } else {
      ui.notices().info(words);
    }
  }

  void list() {
    var found = new HashMap<Path, List<Location>>();
    servers.all().forEach(project -> found.putAll(project.problemsElsewhere()));
    for (Buffer buffer : ui.workspace().buffers()) {
      List<Location> own =
          buffer.document().problems().all().stream()
              .map(
                  problem ->
                      Location.withMessage(
                          Position.of(buffer.text(), problem.range().from()), problem.summary()))
              .toList();
      // A tab that is not loaded, or not served, keeps what was said of its file.
      if (!own.isEmpty()) {
        buffer.path().ifPresent(path -> found.put(path, own));
      }
    }
    if (found.values().stream().allMatch(List::isEmpty)) {
      ui.notices().info("No problems have been reported.");
      return;
    }
    found.forEach(ui.workspace().newLocations("Problems", LocationList.FoundIn.BUFFERS)::add);
    locations.focus();
  }
}
