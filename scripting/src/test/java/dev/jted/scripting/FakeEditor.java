package dev.jted.scripting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A host of plain strings whose event loop is the test's own thread. */
final class FakeEditor implements Host, AutoCloseable {
  final BlockingQueue<Runnable> tasks = new LinkedBlockingQueue<>();
  final Console console = new Console(this, tasks::add);
  final List<StringBuilder> texts = new ArrayList<>(List.of(new StringBuilder("one\ntwo\n")));
  final List<String> printed = new ArrayList<>();
  final List<String> events = new ArrayList<>();
  final Map<String, Integer> callbacks = new HashMap<>();

  Runnable onPrint = () -> {};

  private final Thread loop = Thread.currentThread();
  private List<Span> selections = List.of(new Span(0, 0));
  private String layout = "single";
  private int active;

  String evaluate(String source) {
    return await(console.evaluate(source, "console"));
  }

  <T> T await(CompletableFuture<T> future) {
    var _ = future.whenComplete((_, _) -> tasks.add(() -> {}));
    runUntil(future::isDone);
    return future.join();
  }

  void runUntil(BooleanSupplier condition) {
    try {
      while (!condition.getAsBoolean()) {
        tasks.take().run();
      }
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  @Override
  public void close() {
    console.close();
  }

  @Override
  public void print(String line) {
    printed.add(line);
    onPrint.run();
  }

  @Override
  public int activeBuffer() {
    if (!Thread.currentThread().equals(loop)) {
      throw new IllegalStateException("Called off the owner's thread");
    }
    return active;
  }

  @Override
  public List<Integer> buffers() {
    return IntStream.range(0, texts.size()).boxed().toList();
  }

  @Override
  public int open(String path) {
    if (path.equals("missing")) {
      throw new IllegalArgumentException("Cannot open missing: no such file");
    }
    return create("text of " + path);
  }

  @Override
  public int create(String text) {
    texts.add(new StringBuilder(text));
    return texts.size() - 1;
  }

  @Override
  public void show(int buffer) {
    active = buffer;
  }

  @Override
  public @Nullable String path(int buffer) {
    return buffer == 0 ? "a.txt" : null;
  }

  @Override
  public String language(int buffer) {
    return "Text";
  }

  @Override
  public boolean isModified(int buffer) {
    return false;
  }

  @Override
  public String text(int buffer) {
    return texts.get(buffer).toString();
  }

  @Override
  public long length(int buffer) {
    return texts.get(buffer).length();
  }

  @Override
  public int lineCount(int buffer) {
    return (int) text(buffer).lines().count();
  }

  @Override
  public String line(int buffer, int index) {
    return text(buffer).lines().skip(index).findFirst().orElseThrow();
  }

  @Override
  public List<Span> selections(int buffer) {
    return selections;
  }

  @Override
  public void select(int buffer, List<Span> spans) {
    selections = spans;
  }

  @Override
  public void replace(int buffer, long from, long to, String text) {
    texts.get(buffer).replace((int) from, (int) to, text);
  }

  @Override
  public void replaceLines(int buffer, SortedMap<Integer, List<String>> replacements) {
    events.add("replaceLines " + replacements);
    var text = new StringBuilder();
    for (int i = 0; i < lineCount(buffer); i++) {
      var lines = replacements.getOrDefault(i, List.of(line(buffer, i)));
      text.append(Replacement.join(lines, "\n", "\n"));
    }
    texts.set(buffer, text);
  }

  @Override
  public void save(int buffer) {
    if (callbacks.containsKey("beforeSave")) {
      await(console.call(callbacks.get("beforeSave"), buffer));
    }
    events.add("save " + text(buffer));
  }

  @Override
  public String layout() {
    return layout;
  }

  @Override
  public void layout(String name) {
    layout = name;
  }

  @Override
  public List<String> commands() {
    return List.of("file.save");
  }

  @Override
  public void run(String command) {
    await(console.call(callbacks.get(command), active));
  }

  @Override
  public void define(String name, String title, int callback) {
    events.add("define " + name + " as " + title);
    callbacks.put(name, callback);
  }

  @Override
  public void bind(String key, String command) {
    events.add("bind " + key + " to " + command);
  }

  @Override
  public void onOpen(int callback) {
    callbacks.put("onOpen", callback);
  }

  @Override
  public void beforeSave(int callback) {
    callbacks.put("beforeSave", callback);
  }

  @Override
  public void message(String text) {
    events.add("message " + text);
  }

  @Override
  public List<String> files(String glob) {
    return List.of("matched " + glob);
  }

  @Override
  public Locations locations() {
    var place = new Locations.Place("a.txt", 0, 1, 1, 1, 4, null, "wrong");
    return new Locations() {
      @Override
      public List<Place> list() {
        return List.of(place);
      }

      @Override
      public void fill(List<Place> places) {
        events.add("fill " + places);
      }

      @Override
      public List<Complaint> problems(int buffer) {
        return List.of(new Complaint(place, 0, 3, "error"));
      }
    };
  }

  @Override
  public List<Found> search(String query, int limit) {
    return List.of(new Found("a.txt", limit, 2, query));
  }
}
