package dev.jted.ui.dialog;

import dev.jted.failure.Refusal;
import dev.jted.search.fuzzy.Query;
import dev.jted.search.fuzzy.Ranked;
import dev.jted.search.fuzzy.Ranking;
import dev.jted.task.Job;
import dev.jted.terminal.screen.Canvas;
import dev.jted.terminal.screen.Rect;
import dev.jted.ui.command.DialogAction;
import dev.jted.ui.core.InputHistory;
import dev.jted.ui.core.Pointer;
import dev.jted.ui.core.ScriptCall;
import dev.jted.ui.core.ScriptableDialog;
import dev.jted.ui.core.Ui;
import dev.jted.ui.draw.Borders;
import dev.jted.ui.draw.Hint;
import dev.jted.ui.textarea.Field;
import dev.jted.ui.theme.Face;
import dev.jted.ui.theme.Theme;
import dev.jted.workspace.document.View;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The fuzzy picker: a query above a filtered list of lines, files, commands or the like. */
public final class Picker<T> implements ScriptableDialog {
  /** The note on a row that matches only with a slip forgiven. */
  public static final String NEAR = "near";

  private static final int SMALL_WIDTH = 78;
  private static final int MOST_ROWS = 18;

  /** The borders, the query and the hints. */
  private static final int FRAME_ROWS = 4;

  private static final int MOST_RANKED = 500;

  /** One row: a dim prefix, a label with its matched characters marked, and a note at the right. */
  public record Item<T>(T value, Prefix prefix, String label, BitSet marked, String note) {
    public Item(T value, String label, String note) {
      this(value, Prefix.NONE, label, new BitSet(), note);
    }

    public Item<T> marking(BitSet matched) {
      return new Item<>(value, prefix, label, matched, note);
    }

    private String row() {
      return (prefix.text + label).strip();
    }

    public <U> Item<U> holding(U other) {
      return new Item<>(other, prefix, label, marked, note);
    }
  }

  /** What stands before a row's label, such as its place, with its matched characters marked. */
  public record Prefix(String text, BitSet marked) {
    public static final Prefix NONE = new Prefix("", new BitSet());
  }

  /** The best items so far, with the search's status text. */
  public record Listing<T>(List<Item<T>> items, String status, boolean done) {}

  /** Where the items come from. It may answer several times, from any thread. */
  @FunctionalInterface
  public interface Source<T> {
    Job query(String query, Consumer<Listing<T>> answers);
  }

  private final Ui ui;
  private final String title;
  private final Source<T> source;
  private final Consumer<T> chosen;
  private final Field field;
  private final ListCursor cursor = new ListCursor();
  private @Nullable BiConsumer<Canvas, T> preview;
  private Runnable onClose = () -> {};
  private @Nullable FieldHistory history;
  private @Nullable BiConsumer<String, List<T>> keeper;
  private Listing<T> listing = new Listing<>(List.of(), "", false);
  private Job querying = Job.NONE;

  /** Completes once the listing has something to choose for what is typed now, or never will. */
  private CompletableFuture<Boolean> answered = new CompletableFuture<>();

  private CompletableFuture<Boolean> finished = new CompletableFuture<>();
  private int mostRows = MOST_ROWS;
  private String advice = "";
  private int queries;
  private boolean hasMoved;
  private boolean listsPaths;
  private Rect box = new Rect(0, 0, 0, 0);

  private Picker(Ui ui, String title, Source<T> source, Consumer<T> chosen) {
    this.ui = ui;
    this.title = title;
    this.source = source;
    this.chosen = chosen;
    this.field = Field.oneLine(ui, "");
  }

  public static <T> Picker<T> open(Ui ui, String title, Source<T> source, Consumer<T> chosen) {
    var picker = new Picker<>(ui, title, source, chosen);
    picker.field.onChange(picker::query);
    ui.stack().push(picker);
    picker.query();
    return picker;
  }

  /** A picker over a short list, matched by its labels. */
  public static <T> Picker<T> open(Ui ui, String title, List<Item<T>> items, Consumer<T> chosen) {
    Source<T> source =
        (query, answers) -> {
          answers.accept(rank(query, items));
          return Job.NONE;
        };
    Picker<T> picker = open(ui, title, source, chosen);
    picker.mostRows = Math.clamp(items.size(), 1, MOST_ROWS);
    return picker;
  }

  public static <T> Listing<T> rank(String query, List<Item<T>> items) {
    return listing(Ranking.best(Query.parse(query), items, Item::label, MOST_RANKED), items.size());
  }

  /** The same for files, with near matches too if nothing matches well. */
  public static <T> Listing<T> rankFiles(String query, List<Item<T>> items) {
    return listing(
        Ranking.bestFiles(Query.parse(query), items, Item::label, MOST_RANKED), items.size());
  }

  private static <T> Listing<T> listing(List<Ranked<Item<T>>> ranking, int total) {
    var best = new ArrayList<Item<T>>();
    for (Ranked<Item<T>> ranked : ranking) {
      Item<T> item = ranked.item();
      String note = ranked.isNear() ? (NEAR + " " + item.note).strip() : item.note;
      best.add(new Item<>(item.value, item.prefix, item.label, ranked.match().marked(), note));
    }
    return new Listing<>(
        best, (best.size() < MOST_RANKED ? best.size() + " of " : "") + total, true);
  }

  /** An item for each value, with its label and its note. */
  public static <T> List<Item<T>> items(
      List<T> values, Function<T, String> label, Function<T, String> note) {
    return values.stream()
        .map(value -> new Item<>(value, label.apply(value), note.apply(value)))
        .toList();
  }

  public Picker<T> previewing(BiConsumer<Canvas, T> painter) {
    preview = painter;
    return this;
  }

  /** Says that the labels are paths: one that is too long loses its folders, not its name. */
  public Picker<T> ofPaths() {
    listsPaths = true;
    return this;
  }

  /** Shows this while nothing is typed and nothing is listed. */
  public Picker<T> advising(String text) {
    advice = text;
    return this;
  }

  /** Adds the query to a history on closing, and lets keys recall earlier queries. */
  public Picker<T> recalling(InputHistory entered) {
    history = new FieldHistory(field, entered);
    return this;
  }

  /** Starts with a query, selected so that typing replaces it. */
  public Picker<T> startingWith(String query) {
    field.set(query);
    field.selectAll();
    return this;
  }

  /** Lets a key close the picker and hand over the query and all that it lists. */
  public Picker<T> keeping(BiConsumer<String, List<T>> all) {
    keeper = all;
    return this;
  }

  public void onClose(Runnable action) {
    onClose = action;
  }

  @Override
  public void draw(Canvas screen, boolean focused) {
    Theme theme = ui.theme();
    int width = Math.min(SMALL_WIDTH, screen.width());
    Canvas outside =
        preview != null
            ? Borders.large(screen)
            : screen.clip(
                (screen.width() - width) / 2,
                1,
                width,
                Math.min(mostRows + FRAME_ROWS, screen.height() - 2));
    box = outside.bounds();
    Canvas inside = Borders.box(screen, outside, title, listing.status, boxHints(), theme);
    int x = inside.text(1, 0, "> ", theme.of(Face.ACCENT, Face.PANEL));
    field.draw(inside.clip(x, 0, inside.width() - x, 1), focused);
    Canvas list = inside.clip(0, 1, inside.width(), inside.height() - 1);
    if (preview != null) {
      Borders.Split split = Borders.split(list, Integer.MAX_VALUE, theme);
      list = split.list();
      if (!listing.items.isEmpty()) {
        preview.accept(split.preview(), listing.items.get(cursor.index()).value);
      }
    }
    cursor.draw(
        list,
        theme,
        true,
        (row, index, ground) ->
            PickerRow.draw(row, listing.items.get(index), listsPaths, theme, ground));
    if (listing.items.isEmpty()) {
      list.text(
          1,
          0,
          field.value().isEmpty() ? advice : listing.done ? "Nothing matches." : "",
          theme.of(Face.DIM, Face.PANEL));
    }
  }

  @Override
  public boolean perform(DialogAction action) {
    switch (action) {
      case CANCEL -> ui.stack().close(this);
      case ACCEPT -> {
        // Someone who types ahead of the results means the best of all, not the first to arrive.
        await(answered.isDone() ? answered : finished);
        choose();
      }
      case UP, DOWN, PAGE_UP, PAGE_DOWN -> {
        if (listing.items.isEmpty()) {
          await(answered);
        }
        hasMoved = cursor.perform(action);
      }
      case NEXT, PREVIOUS -> {}
      case KEEP -> {
        return keep();
      }
      default -> {
        return history != null && history.perform(action);
      }
    }
    return true;
  }

  @Override
  public void mouse(Pointer pointer) {
    hasMoved |= pointer.wheel() != 0;
    if (cursor.mouse(pointer)) {
      choose();
    } else if (pointer.isPress() && !pointer.isIn(box)) {
      ui.stack().close(this);
    } else {
      field.mouse(pointer);
    }
  }

  @Override
  public Optional<View> text() {
    return Optional.of(field.view());
  }

  @Override
  public List<String> contexts() {
    return List.of(Field.ONE_LINE);
  }

  @Override
  public void closed() {
    querying.cancel();
    if (history != null) {
      history.keep();
    }
    onClose.run();
  }

  @Override
  public String subject() {
    return title;
  }

  @Override
  public void answer(String query, String row) {
    field.set(query);
    await(finished);
    Optional<Item<T>> found =
        listing.items.stream().filter(item -> row.isEmpty() || item.row().equals(row)).findFirst();
    if (found.isEmpty()) {
      ui.stack().close(this);
      throw new Refusal(title + ": nothing matches \"" + (row.isEmpty() ? query : row) + "\".");
    }
    choose(found.get());
  }

  private List<Hint> boxHints() {
    var hints =
        new ArrayList<>(
            List.of(
                ui.hint("move", DialogAction.UP, DialogAction.DOWN),
                ui.hint("choose", DialogAction.ACCEPT),
                ui.hint("close", DialogAction.CANCEL)));
    if (keeper != null) {
      hints.add(ui.hint("keep as list", DialogAction.KEEP));
    }
    if (history != null) {
      hints.add(ui.hint("earlier", DialogAction.EARLIER));
    }
    return hints;
  }

  private boolean keep() {
    BiConsumer<String, List<T>> taker = keeper;
    if (taker != null) {
      await(finished);
      if (!listing.items.isEmpty()) {
        ui.stack().close(this);
        taker.accept(field.value(), listing.items.stream().map(Item::value).toList());
      }
    }
    return taker != null;
  }

  private void query() {
    querying.cancel();
    hasMoved = false;
    cursor.reset(listing.items.size(), 0);
    answered = new CompletableFuture<>();
    finished = new CompletableFuture<>();
    int number = ++queries;
    querying =
        source.query(
            field.value(),
            answer ->
                ui.tasks()
                    .execute(
                        () -> {
                          if (number == queries) {
                            show(answer);
                          }
                        }));
  }

  private void show(Listing<T> next) {
    int index = hasMoved ? cursor.index() : 0;
    if (hasMoved && answered.isDone() && !listing.items.isEmpty()) {
      int same =
          next.items.stream().map(Item::value).toList().indexOf(listing.items.get(index).value);
      index = same >= 0 ? same : index;
    }
    listing = next;
    cursor.reset(next.items.size(), index);
    if (next.done || !next.items.isEmpty()) {
      answered.complete(true);
    }
    if (next.done) {
      finished.complete(true);
    }
  }

  private void await(CompletableFuture<Boolean> event) {
    ui.waiter().await(() -> "Searching", event.copy());
  }

  private void choose() {
    if (!listing.items.isEmpty()) {
      Item<T> item = listing.items.get(cursor.index());
      ScriptCall call =
          cursor.index() == 0 && !field.value().isEmpty()
              ? ScriptCall.of("answer", field.value())
              : ScriptCall.of("answer", field.value(), item.row());
      ui.recorder().answer(call, this, () -> choose(item));
    }
  }

  private void choose(Item<T> item) {
    ui.stack().close(this);
    chosen.accept(item.value);
  }
}
