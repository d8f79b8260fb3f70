package dev.jted.ui.search;

import dev.jted.failure.Refusal;
import dev.jted.search.lines.BufferSnapshot;
import dev.jted.search.lines.Hit;
import dev.jted.search.lines.LineSearch;
import dev.jted.search.lines.Results;
import dev.jted.task.Job;
import dev.jted.terminal.screen.Canvas;
import dev.jted.text.Position;
import dev.jted.text.Range;
import dev.jted.text.Text;
import dev.jted.text.Utf8;
import dev.jted.ui.core.InputHistory;
import dev.jted.ui.core.Ui;
import dev.jted.ui.dialog.Picker;
import dev.jted.ui.draw.Labels;
import dev.jted.ui.locations.LocationCommands;
import dev.jted.workspace.Searches;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.locations.Location;
import dev.jted.workspace.locations.LocationList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** Fuzzy search for a line, in the open buffers or in the whole project. */
record LinePicker(
    Ui ui, List<Buffer> buffers, List<BufferSnapshot> snapshots, FilePreview preview) {
  private static final int MOST_HITS = 200;

  private LinePicker(Ui ui, List<Buffer> buffers) {
    this(ui, buffers, Searches.snapshots(buffers), new FilePreview(ui));
  }

  /** Searches the open buffers. Among equal matches, the current buffer's come first. */
  static void inBuffers(Ui ui, LocationCommands locations) {
    List<Buffer> buffers =
        Stream.concat(Stream.of(ui.buffer()), ui.workspace().buffers().stream())
            .distinct()
            .map(ui::awaitLoaded)
            .toList();
    var picker = new LinePicker(ui, buffers);
    picker.open(
        "Search open files",
        LineSearch.inBuffers(picker.snapshots),
        ui.history("Search open files"),
        locations);
  }

  static void inProject(Ui ui, LocationCommands locations) {
    var picker = new LinePicker(ui, Searches.unsaved(ui.workspace()));
    Path root = ui.workspace().projectRoot();
    picker.open(
        "Search project " + Objects.requireNonNullElse(root.getFileName(), root),
        Searches.inProject(ui.workspace(), picker.snapshots),
        ui.history("Search project"),
        locations);
  }

  private void open(
      String title, LineSearch search, InputHistory queries, LocationCommands locations) {
    if (ui.replay().isByLine()) {
      search.close();
      throw new Refusal(
          "A fuzzy search cannot keep to one line. Record the macro with "
              + ui.commands().keyOf("find.open")
              + ".");
    }
    Picker.Source<Hit> source =
        (query, answers) -> {
          search.search(query, MOST_HITS, results -> answers.accept(listing(results)));
          return Job.NONE;
        };
    Picker.open(ui, title, source, this::goTo)
        .advising("Type letters of a line. Also: 'exact ^start end$ !not in:path is:def")
        .previewing(this::preview)
        .recalling(queries)
        .startingWith(
            InitialQuery.selection(ui.view()).map(InitialQuery::asQuery).orElse(queries.latest()))
        .keeping(
            (query, hits) -> {
              keep(query, hits);
              locations.focus();
            })
        .onClose(
            () -> {
              search.close();
              preview.close();
            });
  }

  private static Picker.Listing<Hit> listing(Results results) {
    int count = results.best().size();
    String hits = count < MOST_HITS ? Labels.count(count, "hit") : "best " + count;
    String status =
        hits + " in " + Labels.count(results.filesSearched(), "file") + (results.done() ? "" : "…");
    return new Picker.Listing<>(
        results.best().stream().map(LinePicker::item).toList(), status, results.done());
  }

  private static Picker.Item<Hit> item(Hit hit) {
    String content = hit.text().stripLeading();
    int indent = hit.text().length() - content.length();
    return new Picker.Item<>(
        hit,
        new Picker.Prefix(hit.name() + ":" + (hit.line() + 1) + ": ", hit.markedInName()),
        content,
        hit.match().marked().get(indent, hit.text().length()),
        ((hit.isNear() ? Picker.NEAR : "") + (hit.isDefinition() ? " def" : "")).strip());
  }

  private void goTo(Hit hit) {
    if (hit.buffer() >= 0) {
      ui.jumps().note();
      ui.workspace().show(buffers.get(hit.buffer()));
    } else {
      ui.navigation().open(Objects.requireNonNull(hit.path()));
    }
    ui.navigation().goTo(new Position(hit.line(), hit.column()));
  }

  private void keep(String query, List<Hit> hits) {
    LocationList list =
        ui.workspace().newLocations("Lines like \"" + query + "\"", LocationList.FoundIn.BUFFERS);
    for (Hit hit : hits) {
      Picker.Item<Hit> item = item(hit);
      var place = new Position(hit.line(), hit.column());
      int from = Math.max(0, item.marked().nextSetBit(0));
      var location = new Location(place, place, item.label(), from, item.marked().length());
      if (hit.buffer() >= 0) {
        list.add(buffers.get(hit.buffer()), List.of(location));
      } else {
        list.add(Objects.requireNonNull(hit.path()), List.of(location));
      }
    }
  }

  private void preview(Canvas canvas, Hit hit) {
    Function<Text, List<Range>> marked =
        text -> matched(hit, text.lineStart(hit.line()) + hit.offset());
    if (hit.buffer() >= 0) {
      preview.draw(canvas, hit.name(), snapshots.get(hit.buffer()).text(), hit.line(), marked);
    } else {
      preview.draw(canvas, Objects.requireNonNull(hit.path()), hit.line(), marked);
    }
  }

  /** The matched characters, given the offset of the first. */
  private static List<Range> matched(Hit hit, long firstOffset) {
    BitSet marked = hit.match().marked();
    int first = marked.nextSetBit(0);
    var ranges = new ArrayList<Range>();
    for (int from = first; from >= 0; from = marked.nextSetBit(marked.nextClearBit(from))) {
      long start = firstOffset + Utf8.length(hit.text(), first, from);
      ranges.add(
          new Range(start, start + Utf8.length(hit.text(), from, marked.nextClearBit(from))));
    }
    return ranges;
  }
}
