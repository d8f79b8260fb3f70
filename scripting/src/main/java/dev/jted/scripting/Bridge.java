package dev.jted.scripting;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyArray;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.jspecify.annotations.Nullable;

/**
 * The only door from api.js to the host: {@code bridge(name, ...arguments)} gives {@code [error,
 * value]}. Only strings, numbers, booleans and arrays pass, so no script ever holds a Java object.
 */
final class Bridge implements ProxyExecutable {
  private static final int PAGE_LINES = 4096;

  private final Session session;
  private final Surrogates surrogates = new Surrogates();

  Bridge(Session session) {
    this.session = session;
  }

  /** Call with each source before it runs. */
  void noteSource(String source) {
    surrogates.noteSource(source);
  }

  boolean askOwner(BooleanSupplier question) {
    return Boolean.TRUE.equals(session.ask(_ -> question.getAsBoolean()));
  }

  @Override
  public Object execute(Value... call) {
    var question = question(call[0].asString(), Arguments.of(call));
    try {
      return ProxyArray.fromArray(null, toScript(session.ask(question)));
    } catch (RuntimeException e) {
      return ProxyArray.fromArray(requireNonNullElse(e.getMessage(), e.toString()), null);
    }
  }

  private Function<Host, @Nullable Object> question(String name, Arguments a) {
    return switch (name) {
      case "print" ->
          act(host -> surrogates.mend(a.list(0).strings(), List::of).forEach(host::print));
      case "activeBuffer" -> Host::activeBuffer;
      case "buffers" -> Host::buffers;
      case "open" -> host -> host.open(a.string(0));
      case "create" -> host -> host.create(mend(a.string(0), List::of));
      case "show" -> act(host -> host.show(a.integer(0)));
      case "path" -> host -> host.path(a.integer(0));
      case "language" -> host -> host.language(a.integer(0));
      case "isModified" -> host -> host.isModified(a.integer(0));
      case "text" -> host -> host.text(a.integer(0));
      case "length" -> host -> host.length(a.integer(0));
      case "lineCount" -> host -> host.lineCount(a.integer(0));
      case "line" -> host -> line(host, a.integer(0), a.offset(1));
      case "page" -> host -> page(host, a.integer(0), a.integer(1));
      case "selections" -> host -> host.selections(a.integer(0));
      case "select" -> act(host -> host.select(a.integer(0), spans(a.list(1))));
      case "replace" ->
          act(host -> replace(host, a.integer(0), a.offset(1), a.offset(2), a.string(3)));
      case "replaceLines" -> act(host -> replaceLines(host, a.integer(0), byLine(a.list(1))));
      case "save" -> act(host -> host.save(a.integer(0)));
      case "layout" -> Host::layout;
      case "setLayout" -> act(host -> host.layout(a.string(0)));
      case "commands" -> Host::commands;
      case "run" -> act(host -> host.run(a.string(0)));
      case "callbackOf" -> host -> host.callbackOf(a.string(0)).orElse(0);
      case "define" -> act(host -> host.define(a.string(0), a.string(1), a.integer(2)));
      case "bind" -> act(host -> host.bind(a.string(0), a.string(1)));
      case "onOpen" -> act(host -> host.onOpen(a.integer(0)));
      case "beforeSave" -> act(host -> host.beforeSave(a.integer(0)));
      case "message" -> act(host -> host.message(a.string(0)));
      case "files" -> host -> host.files(a.string(0));
      case "search" -> host -> host.search(a.string(0), a.integer(1));
      case "type" -> act(host -> host.keyboard().type(mend(a.string(0), List::of)));
      case "paste" -> act(host -> host.keyboard().paste(mend(a.string(0), List::of)));
      case "complete" -> act(host -> host.keyboard().complete(mend(a.string(0), List::of)));
      case "answer" ->
          act(host -> host.keyboard().answer(mend(a.string(0), List::of), a.string(1)));
      case "find" ->
          act(host -> host.keyboard().find(sought(a), Keyboard.Direction.valueOf(a.string(2))));
      case "replaceMatch" ->
          act(host -> host.keyboard().replaceMatch(sought(a), mend(a.string(2), List::of)));
      case "replaceAll" ->
          host -> host.keyboard().replaceAll(sought(a), mend(a.string(2), List::of));
      case "locations" -> host -> host.locations().list();
      case "setLocations" -> act(host -> host.locations().fill(places(a.list(0))));
      case "problems" -> host -> host.locations().problems(a.integer(0));
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static Function<Host, @Nullable Object> act(Consumer<Host> action) {
    return host -> {
      action.accept(host);
      return null;
    };
  }

  private void replace(Host host, int buffer, long from, long to, String text) {
    host.replace(buffer, from, to, mend(text, () -> List.of(host.text(buffer))));
  }

  /** The lines are judged together, because a script may have moved a byte between them. */
  private void replaceLines(Host host, int buffer, SortedMap<Integer, List<String>> replacements) {
    Iterator<String> mended =
        surrogates
            .mend(
                replacements.values().stream().flatMap(List::stream).toList(),
                () -> replacements.keySet().stream().map(i -> host.line(buffer, i)).toList())
            .iterator();
    replacements.replaceAll((_, lines) -> lines.stream().map(_ -> mended.next()).toList());
    host.replaceLines(buffer, replacements);
  }

  private String mend(String text, Supplier<List<String>> madeFrom) {
    return surrogates.mend(List.of(text), madeFrom).getFirst();
  }

  private static @Nullable String line(Host host, int buffer, long index) {
    return index < host.lineCount(buffer) ? host.line(buffer, (int) index) : null;
  }

  /** Many lines for one trip to the owner, but not so many that its loop stalls. */
  private List<String> page(Host host, int buffer, int first) {
    var lines = new ArrayList<String>();
    int count = host.lineCount(buffer);
    for (int i = first; i < count && lines.size() < PAGE_LINES; i++) {
      lines.add(host.line(buffer, i));
      session.grantFor(lines.getLast());
    }
    return lines;
  }

  private static List<Host.Span> spans(Arguments pairs) {
    var spans = new ArrayList<Host.Span>();
    for (int i = 0; i < pairs.size(); i += 2) {
      spans.add(new Host.Span(pairs.offset(i), pairs.offset(i + 1)));
    }
    return spans;
  }

  private static Keyboard.Sought sought(Arguments a) {
    List<String> flags = a.list(1).strings();
    return new Keyboard.Sought(
        a.string(0),
        flags.contains("regex"),
        flags.contains("matchCase"),
        flags.contains("wholeWord"),
        flags.contains("inSelection"),
        flags.contains("wrap"));
  }

  private static List<Locations.Place> places(Arguments rows) {
    var places = new ArrayList<Locations.Place>();
    for (int i = 0; i < rows.size(); i++) {
      Arguments a = rows.list(i);
      places.add(
          new Locations.Place(
              a.optional(0),
              a.integer(1),
              a.integer(2),
              a.integer(3),
              a.integer(4),
              a.integer(5),
              a.optional(6),
              a.optional(7)));
    }
    return places;
  }

  private static SortedMap<Integer, List<String>> byLine(Arguments pairs) {
    var replacements = new TreeMap<Integer, List<String>>();
    for (int i = 0; i < pairs.size(); i += 2) {
      replacements.put(pairs.integer(i), pairs.list(i + 1).strings());
    }
    return replacements;
  }

  private @Nullable Object toScript(@Nullable Object value) {
    return switch (value) {
      case null -> null;
      case String text -> {
        surrogates.note(text);
        yield text;
      }
      case List<?> list -> ProxyArray.fromArray(list.stream().map(this::toScript).toArray());
      case Host.Span(long anchor, long head) -> toScript(List.of(anchor, head));
      case Host.Found(String path, int line, int column, String text, var defines, var near) ->
          toScript(List.of(path, line, column, text, defines, near));
      case Locations.Place place -> toScript(fields(place));
      case Locations.Complaint(var place, long from, long to, String severity) ->
          toScript(List.of(place, from, to, severity));
      default -> value;
    };
  }

  private static List<@Nullable Object> fields(Locations.Place place) {
    return Arrays.<@Nullable Object>asList(
        place.path(),
        place.buffer(),
        place.line(),
        place.column(),
        place.endLine(),
        place.endColumn(),
        place.text(),
        place.message());
  }

  /** A copy of JavaScript values that api.js has checked, which the owner's thread may read. */
  private record Arguments(List<Object> values) {
    static Arguments of(Value[] call) {
      var values = new ArrayList<>();
      for (int i = 1; i < call.length; i++) {
        values.add(copy(call[i]));
      }
      return new Arguments(values);
    }

    private static Object copy(Value value) {
      if (value.isString()) {
        return value.asString();
      }
      return value.isNumber()
          ? (Object) (long) value.asDouble()
          : new Arguments(Values.list(value, Arguments::copy));
    }

    int size() {
      return values.size();
    }

    String string(int index) {
      return (String) values.get(index);
    }

    /** A string that may be missing travels as a list of one or none. */
    @Nullable String optional(int index) {
      return list(index).size() == 0 ? null : list(index).string(0);
    }

    long offset(int index) {
      return (Long) values.get(index);
    }

    int integer(int index) {
      return Math.clamp(offset(index), 0, Integer.MAX_VALUE);
    }

    Arguments list(int index) {
      return (Arguments) values.get(index);
    }

    List<String> strings() {
      return values.stream().map(String.class::cast).toList();
    }
  }
}
