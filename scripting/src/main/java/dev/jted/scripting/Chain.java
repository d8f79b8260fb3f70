package dev.jted.scripting;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs scripts one after another, on one thread. Each sees the lines that the one before gave, as
 * if through a pipe, and takes them only as it needs them. What became of one line of the input
 * travels together, so that it can be put in that line's place as soon as it is through.
 */
final class Chain<L extends Line> {
  /**
   * What one line has become so far. After a script that takes the whole text, no line is known.
   */
  record Group<L extends Line>(@Nullable L source, List<String> lines) {}

  interface Groups<L extends Line> {
    /** Null at the end. */
    @Nullable Group<L> take() throws ScriptException;
  }

  private record Piece(long number, String text, @Nullable String previous, @Nullable String next)
      implements Line {}

  private final Run run;
  private final boolean endsAtStop;
  private Groups<L> output;

  // Where the input lies in its text, as far as it has been read.
  private long firstNumber = -1;
  private @Nullable String before;
  private @Nullable L last;

  Chain(Run run, Iterator<L> lines, boolean endsAtStop) {
    this.run = run;
    this.endsAtStop = endsAtStop;
    this.output = () -> lines.hasNext() ? groupOf(run.admit(lines.next())) : null;
  }

  void add(LineFunction.Started function, Unit unit) throws ScriptException {
    if (unit.isPerLine()) {
      output = new EachLine(function, output);
    } else {
      var only = new ArrayDeque<>(List.of(new Group<L>(null, applyToAll(function, unit))));
      output = only::poll;
    }
  }

  @Nullable Group<L> take() throws ScriptException {
    return output.take();
  }

  /** The last line that was read from the input. */
  @Nullable L lastRead() {
    return last;
  }

  /** Takes all that is left. */
  List<String> rest() throws ScriptException {
    var lines = new ArrayList<String>();
    boolean anyUndefined = false;
    for (Group<L> group = take(); group != null; group = take()) {
      lines.addAll(group.lines);
      anyUndefined |= Replacement.isUndefined(group.lines);
    }
    return lines.isEmpty() && anyUndefined ? Replacement.UNDEFINED : lines;
  }

  private Group<L> groupOf(L line) {
    if (last == null) {
      firstNumber = line.number();
      before = line.previous();
    }
    last = line;
    return new Group<>(line, List.of(line.text()));
  }

  private List<String> applyToAll(LineFunction.Started function, Unit unit) throws ScriptException {
    List<String> lines = rest();
    boolean isEnded = !lines.isEmpty() && (unit == Unit.LINES || last == null || last.isEnded());
    String text = String.join("\n", lines).concat(isEnded ? "\n" : "");
    run.grantForWhole(text);
    var whole =
        new Piece(Math.max(0, firstNumber), text, before, last == null ? null : last.next());
    List<String> result;
    try {
      result = function.apply(whole, () -> true);
    } catch (ScriptException e) {
      throw e.atInputLine(-1);
    }
    if (result.isEmpty()) {
      return result;
    }
    List<String> fresh = split(result, text);
    boolean endsInNewline = fresh.getLast().isEmpty() && unit != Unit.LINES;
    return endsInNewline || (lines.isEmpty() && fresh.equals(List.of("")))
        ? fresh.subList(0, fresh.size() - 1)
        : fresh;
  }

  /**
   * One line an item. A CR before an LF is part of the line end, unless the script was given one.
   */
  private static List<String> split(List<String> result, String given) {
    var lines = new ArrayList<String>(result.size());
    String lineEnd = given.contains("\r\n") ? "\n" : "\r?\n";
    for (String part : result) {
      if (part.indexOf('\n') < 0) {
        lines.add(part);
      } else {
        lines.addAll(List.of(part.split(part.indexOf('\r') < 0 ? "\n" : lineEnd, -1)));
      }
    }
    return lines;
  }

  /** A script that runs on each line. It is itself the line that the script is at. */
  private final class EachLine implements Groups<L>, Line {
    private final LineFunction.Started function;
    private final Groups<L> input;

    /** The groups that were taken early, to find the next line. */
    private final Deque<Group<L>> ahead = new ArrayDeque<>();

    private List<String> lines = List.of();
    private int at;
    private long number;
    private @Nullable String previous;
    private @Nullable Origin origin;

    EachLine(LineFunction.Started function, Groups<L> input) {
      this.function = function;
      this.input = input;
    }

    @Override
    public @Nullable Group<L> take() throws ScriptException {
      if (endsAtStop && function.isStopped()) {
        return null;
      }
      Group<L> group = ahead.isEmpty() ? input.take() : ahead.remove();
      if (group == null) {
        return null;
      }
      lines = group.lines;
      origin = group.source == null ? null : group.source.origin();
      boolean anyUndefined = Replacement.isUndefined(lines);
      var results = new ArrayList<String>();
      for (at = 0; at < lines.size() && !(endsAtStop && function.isStopped()); at++) {
        List<String> result = function.isStopped() ? List.of(text()) : apply(group.source);
        anyUndefined |= Replacement.isUndefined(result);
        results.addAll(split(result, ""));
        previous = text();
        number++;
      }
      return new Group<>(
          group.source, results.isEmpty() && anyUndefined ? Replacement.UNDEFINED : results);
    }

    private List<String> apply(@Nullable L source) throws ScriptException {
      try {
        return function.apply(this, () -> next() == null);
      } catch (ScriptException e) {
        throw e.atInputLine(source == null ? -1 : source.number());
      } catch (ScriptException.Unchecked e) {
        throw e.failure;
      }
    }

    @Override
    public long number() {
      return number;
    }

    @Override
    public String text() {
      return lines.get(at);
    }

    @Override
    public @Nullable String previous() {
      return previous;
    }

    @Override
    public @Nullable Origin origin() {
      return origin;
    }

    @Override
    public @Nullable String next() {
      if (at + 1 < lines.size()) {
        return lines.get(at + 1);
      }
      while (ahead.isEmpty() || ahead.getLast().lines.isEmpty()) {
        try {
          Group<L> group = input.take();
          if (group == null) {
            return null;
          }
          ahead.add(group);
        } catch (ScriptException e) {
          throw new ScriptException.Unchecked(e);
        }
      }
      return ahead.getLast().lines.getFirst();
    }
  }
}
