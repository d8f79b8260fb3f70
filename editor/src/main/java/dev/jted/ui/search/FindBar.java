package dev.jted.ui.search;

import dev.jted.search.exact.Finder;
import dev.jted.task.Job;
import dev.jted.terminal.input.Key;
import dev.jted.terminal.screen.Canvas;
import dev.jted.terminal.screen.Rect;
import dev.jted.text.Cells;
import dev.jted.text.Range;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import dev.jted.ui.Editor;
import dev.jted.ui.kit.Component;
import dev.jted.ui.kit.Fetched;
import dev.jted.ui.kit.Field;
import dev.jted.ui.kit.Frames;
import dev.jted.ui.kit.Hint;
import dev.jted.ui.kit.Marks;
import dev.jted.ui.kit.Pointer;
import dev.jted.ui.kit.Slot;
import dev.jted.ui.kit.Stage;
import dev.jted.ui.kit.Waiter;
import dev.jted.ui.search.Finding.Switch;
import dev.jted.ui.theme.Face;
import dev.jted.ui.theme.Theme;
import dev.jted.workspace.View;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The panel of exact find and replace. The selection follows the first match as one types. */
final class FindBar implements Component {
  static final String CONTEXT = "find";

  private static final int MOST_COUNTED = 100_000;
  private static final int LONGEST_SEED = 200;
  private static final int LABEL_WIDTH = 10;

  /** What a count of matches is for. */
  private record Subject(Finder finder, Text text) {}

  private final Editor editor;
  private final Stage stage;
  private final Finding finding;
  private final Field pattern;
  private final Field replacement;
  private final Fetched<Subject, List<Long>> starts;
  private final Map<Switch, Rect> switchAreas = new EnumMap<>(Switch.class);
  private Field active;
  private long origin;
  private Job following = Job.NONE;
  private boolean isFollowing;

  FindBar(Editor editor, Finding finding) {
    this.editor = editor;
    this.stage = editor.stage();
    this.finding = finding;
    this.pattern = Field.oneLine(stage, "");
    this.replacement = Field.oneLine(stage, "");
    this.starts = new Fetched<>(stage.tasks());
    this.active = pattern;
    pattern.onChange(
        () -> {
          finding.lookFor(pattern.value());
          follow();
        });
  }

  /**
   * Starts with the selection, if that is a short piece of one line, else with the last pattern.
   */
  void open() {
    View view = editor.whole(editor.workspace().view());
    editor.jumps().note();
    seedFrom(view);
    pattern.selectAll();
    replacement.selectAll();
    finding.mark();
    active = pattern;
    stage.stack().focus(this);
  }

  private void seedFrom(View view) {
    Range range = view.selection().primary();
    origin = range.from();
    boolean seeds =
        !range.isEmpty()
            && range.to() - range.from() <= LONGEST_SEED
            && range.to() <= view.text().lineEnd(view.text().lineOf(range.from()));
    if (seeds && !finding.isOn(Switch.REGEX)) {
      pattern.set(view.text().string(range.from(), range.to()));
    }
  }

  /** The replacement, once the selection has caught up with what was typed. */
  String settle() {
    if (isFollowing) {
      stopFollowing();
      View view = editor.workspace().view();
      editor.waiter().run(() -> "Searching", firstMatch(view)).ifPresent(view::jump);
    }
    return replacement.value();
  }

  void toggle(Switch which) {
    if (!stage.stack().isOpen(this)) {
      open();
    }
    finding.toggle(which);
    follow();
  }

  /** With no pattern yet, looks for the selection. */
  void step(boolean forward) {
    if (pattern.value().isEmpty()) {
      seedFrom(editor.workspace().view());
    }
    settle();
    if (!stage.stack().isOpen(this)) {
      editor.jumps().note();
    }
    finding.step(forward);
    origin = editor.workspace().view().selection().primary().from();
  }

  @Override
  public Slot slot() {
    return Slot.DOCK;
  }

  @Override
  public int extent(int width, int height) {
    return finding.mistake().isEmpty() ? 3 : 4;
  }

  @Override
  public Optional<View> text() {
    return Optional.of(active.view());
  }

  @Override
  public List<String> contexts() {
    return List.of(CONTEXT, Field.ONE_LINE);
  }

  @Override
  public List<Hint> hints() {
    boolean finds = active.equals(pattern);
    return List.of(
        new Hint("Enter", finds ? "next" : "replace"),
        new Hint("Tab", finds ? "replace" : "find"),
        stage.hint("replace.all", "replace all"),
        stage.hint("replace.project", "in project"),
        Hint.CLOSE,
        new Hint("↑↓", "previous, next"));
  }

  @Override
  public void draw(Canvas canvas, boolean focused) {
    Theme theme = stage.theme();
    canvas.fill(theme.of(Face.PANEL));
    Frames.rule(canvas, 0, "Find and replace", "", theme);
    drawSwitches(canvas, theme);
    String count = count();
    int countWidth = Cells.width(count);
    canvas.text(canvas.width() - countWidth - 1, 1, count, theme.of(Face.DIM, Face.PANEL));
    canvas.text(1, 3, finding.mistake(), theme.of(Face.ERROR, Face.PANEL));
    drawField(canvas.clip(0, 1, canvas.width() - countWidth - 2, 1), "Find", pattern, focused);
    drawField(canvas.clip(0, 2, canvas.width(), 1), "Replace", replacement, focused);
  }

  @Override
  public boolean key(Key key) {
    switch (key.toString()) {
      case "Escape" -> {
        settle();
        stage.stack().close(this);
      }
      case "Tab", "Shift+Tab" -> active = active.equals(pattern) ? replacement : pattern;
      case "Enter" -> {
        if (active.equals(pattern)) {
          step(true);
        } else {
          finding.replaceOne(settle());
        }
      }
      case "Down" -> step(true);
      case "Up", "Shift+Enter" -> step(false);
      default -> {
        return false;
      }
    }
    return true;
  }

  @Override
  public void mouse(Pointer pointer) {
    if (!pointer.isPress()) {
      active.mouse(pointer);
      return;
    }
    stage.stack().focus(this);
    Stream.of(pattern, replacement)
        .filter(field -> field.mouse(pointer))
        .findFirst()
        .ifPresent(field -> active = field);
    switchAreas.forEach(
        (which, area) -> {
          if (pointer.isIn(area)) {
            toggle(which);
          }
        });
  }

  @Override
  public void closed() {
    stopFollowing();
    starts.cancel();
    editor.desk().mark(Marks.NO_MATCHES);
  }

  private void follow() {
    stopFollowing();
    View view = editor.workspace().view();
    Text text = view.text();
    isFollowing = true;
    following =
        stage
            .tasks()
            .background(
                firstMatch(view)::run,
                found -> {
                  isFollowing = false;
                  if (view.text().equals(text) && stage.stack().focused().equals(this)) {
                    found.ifPresent(view::jump);
                  }
                });
  }

  private void stopFollowing() {
    following.cancel();
    isFollowing = false;
  }

  private Waiter.Work<Optional<Selection>, RuntimeException> firstMatch(View view) {
    Optional<Finder> finder = finding.finder();
    Text text = view.text();
    long from = text.snap(origin);
    return () ->
        finder
            .flatMap(current -> Finding.from(current, text, from))
            .map(found -> Selection.of(found.range()))
            .or(() -> Optional.of(Selection.at(from)));
  }

  private String count() {
    if (finding.finder().isEmpty()) {
      return "";
    }
    View view = editor.workspace().view();
    var subject = new Subject(finding.finder().get(), view.text());
    return starts
        .get(subject, () -> () -> startsOf(subject))
        .map(
            found -> {
              int index = Collections.binarySearch(found, view.selection().primary().from());
              String total =
                  found.size() < MOST_COUNTED ? String.valueOf(found.size()) : MOST_COUNTED + "+";
              return found.isEmpty()
                  ? "No matches"
                  : index >= 0
                      ? (index + 1) + " of " + total
                      : total + (found.size() == 1 ? " match" : " matches");
            })
        .orElse("…");
  }

  private static List<Long> startsOf(Subject subject) {
    var found = new ArrayList<Long>();
    subject.finder.forEach(
        subject.text,
        0,
        subject.text.length(),
        match -> found.add(match.from()) && found.size() < MOST_COUNTED);
    return found;
  }

  private void drawField(Canvas row, String label, Field field, boolean focused) {
    boolean isActive = focused && field.equals(active);
    row.text(1, 0, label, stage.theme().of(isActive ? Face.TITLE : Face.DIM, Face.PANEL));
    field.draw(row.clip(LABEL_WIDTH, 0, row.width() - LABEL_WIDTH, 1), isActive);
  }

  private void drawSwitches(Canvas canvas, Theme theme) {
    int x = canvas.width() - 1;
    for (Switch which : List.of(Switch.values()).reversed()) {
      String name = which.name().toLowerCase(Locale.ROOT);
      String label =
          (finding.isOn(which) ? " [x] " : " [ ] ")
              + name
              + " "
              + stage.commands().keyOf("find." + name)
              + " ";
      x -= label.length();
      canvas.text(x, 0, label, theme.of(finding.isOn(which) ? Face.ACCENT : Face.DIM, Face.PANEL));
      switchAreas.put(which, canvas.clip(x, 0, label.length(), 1).bounds());
    }
  }
}
