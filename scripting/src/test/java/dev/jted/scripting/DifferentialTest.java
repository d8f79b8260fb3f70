package dev.jted.scripting;

import static dev.jted.scripting.Transforms.ORIGIN;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.jspecify.annotations.Nullable;

/** Generated scripts, forced onto the workers from their first line, against one thread. */
class DifferentialTest {
  /** Enough for several batches. */
  private static final int LINES = 1100;

  /** Ways to take the line as {@code l} and the context as {@code c}; %s is the result. */
  private static final String FORMS =
      """
      (l, n, c) => %s
      (l, n, c) => %s
      function transform(l, n, c) { return %s }
      const transform = function (l, n, c) { return %s }
      const l = line; %s
      const inner = (l, c) => %s; (l, n, context) => inner(l, context)
      (l, n, c = null) => %s
      (l, n, c, more = 0) => %s
      (...all) => { const [l, n, c] = all; return %s }
      (l = '', ...[n, c]) => %s
      function transform(l) { const c = arguments[2]; return %s }
      (l, n, {...c}) => %s""";

  private static final String PURE =
      """
      l.toUpperCase()
      l.split('').reverse().join('')
      l.replace(/\\d/g, d => d * 2)
      pad(l)
      plain.test(l)
      (() => { let sum = 0; for (const d of l) sum += d.charCodeAt(0); return sum })()
      [l.length, 3].sort().pop()
      JSON.parse('{"a": {"b": 1}}').a.b + l.nothing
      c.path
      c?.language.length""";

  private static final String NEIGHBOURS =
      """
      c.next
      c.previous
      c['ne' + 'xt']
      JSON.stringify(c)
      JSON.stringify([[c]])
      JSON.stringify(0, () => l.length % 2 ? l : 0) + JSON.stringify(c, ['next'])
      [c].map(x => JSON.stringify(x))
      show(c)
      show(l ? c : 0)
      show(0 || c)
      (() => { try { throw c } catch (e) { return show(e) } })()
      (() => { let x; [x] = [c]; return show(x) })()
      (() => { for (const k in c) if (k > 'p') return c[k] })()
      (({next}) => next)(c)
      show({...c})
      Object.values(c)
      Reflect.get(c, 'next')
      eval('c.next')""";

  private static final String STATEFUL =
      """
      count++
      (count += l.length)
      ([count] = [count + 1])
      bump()
      (() => { for (count of [count + 1]); return count })()
      ((x = ++count) => x)()
      `${count--}`
      (pad.calls = (pad.calls ?? 0) + 1)
      (pad[0] = (pad[0] ?? 0) + 1)
      (Math.total = (Math.total ?? 0) + 1)
      (globalThis.total = (globalThis.total ?? 0) + 1)
      (function () { return this.total = (this.total ?? 0) + 1 })()
      Array.prototype.push.call(pad.prototype, l)
      [l].map([].push, JSON)
      sticky.exec(l + l)?.index
      RegExp.$1 + /(\\d+)/.test(l)
      eval('count++')""";

  private static final List<String> DECLARATIONS =
      List.of(
          "let count = 0;",
          "function bump() { return count++ }",
          "function pad(s) { return s.padStart(6) }",
          "const show = x => JSON.stringify(x);",
          "const plain = /1/;",
          "const sticky = /\\d/g;");

  record Script(String source, boolean keepsState, boolean readsNeighbours) {}

  @StatisticsReport(onFailureOnly = true)
  @Property(seed = "1", tries = 150, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void workersGiveWhatOneThreadGives(@ForAll("scripts") Script script) throws ScriptException {
    var program = Transforms.program(script.source);
    Statistics.collect(program.isStateless() ? "proven" : script.keepsState ? "state" : "other");
    Statistics.coverage(
        seen -> List.of("proven", "state", "other").forEach(k -> seen.check(k).count(n -> n > 15)));
    if (script.keepsState || script.readsNeighbours) {
      assertThat(program.isStateless()).isFalse();
    }
    // Whatever the proof says: a script that slipped through it must never get wrong neighbours.
    if (!script.keepsState) {
      try {
        assertThat(inParallel(program)).isEqualTo(inSequence(script.source, new Input()));
      } catch (IllegalStateException refused) {
        assertThat(refused).hasMessageContaining("another line");
        assertThat(program.isStateless()).isFalse();
      }
    }
    // Which worker gets which line is chance, but another order shows any state for certain.
    if (program.isStateless()) {
      var lines = new ArrayList<Line>();
      new Input().forEachRemaining(lines::add);
      assertThat(inSequence(script.source, lines.reversed().iterator()))
          .isEqualTo(inSequence(script.source, lines.iterator()));
    }
  }

  @Provide
  Arbitrary<Script> scripts() {
    return Combinators.combine(
            oneOf(FORMS),
            oneOf(PURE),
            Arbitraries.oneOf(oneOf(PURE), oneOf(PURE), oneOf(NEIGHBOURS), oneOf(STATEFUL)),
            Arbitraries.of("[%s, %s]", "`${%s}${%s}`", "[%s].concat(l.length %% 2 ? %s : [])"))
        .as(
            (form, first, second, joint) -> {
              String body = joint.formatted(first, second);
              String result =
                  form.contains("= line") ? body.replaceAll("\\bc\\b", "context") : body;
              return new Script(
                  declarationsFor(result) + form.formatted(result),
                  STATEFUL.lines().anyMatch(second::equals)
                      // In this form the declarations run for each line, so they keep nothing.
                      && !(form.contains("= line")
                          && second.matches(".*(count|bump|pad|sticky).*")),
                  NEIGHBOURS.lines().anyMatch(second::equals));
            });
  }

  private static String declarationsFor(String code) {
    String used = code.replace("bump", "bump count");
    return String.join(
        "", DECLARATIONS.stream().filter(d -> used.contains(d.split("\\W", -1)[1])).toList());
  }

  private static Arbitrary<String> oneOf(String lines) {
    return Arbitraries.of(lines.lines().toList());
  }

  private static SortedMap<Long, List<String>> inSequence(String source, Iterator<Line> lines)
      throws ScriptException {
    var results = new TreeMap<Long, List<String>>();
    Transform.of(source, "")
        .run(ORIGIN, lines, (line, result) -> results.put(line.number(), result));
    return results;
  }

  private static SortedMap<Long, List<String>> inParallel(Program program) throws ScriptException {
    var results = new TreeMap<Long, List<String>>();
    BiConsumer<Line, List<String>> inOrder =
        (line, result) -> {
          assertThat(line.number()).isEqualTo(results.size());
          results.put(line.number(), result);
        };
    var run = new Run("");
    var setup = new Setup(ORIGIN, new Options());
    var parallel = Parallel.ofLines(run, new Input(), inOrder);
    run.supervise(
        () -> run.with(program, first -> parallel.transform(program, setup, first.start(setup))));
    return results;
  }

  /** Lines that find the next one in the input itself, as a pipe's do. One thread at a time. */
  private static final class Input implements Iterator<Line> {
    private static final List<String> TEXTS =
        IntStream.range(0, LINES).mapToObj(n -> "n" + n * 37).toList();

    private final AtomicInteger readers = new AtomicInteger();
    private int taken;

    private @Nullable String at(int index) {
      assertThat(readers.incrementAndGet()).as("the threads at the input").isOne();
      String text = index >= 0 && index < LINES ? TEXTS.get(index) : null;
      readers.decrementAndGet();
      return text;
    }

    @Override
    public boolean hasNext() {
      return at(taken) != null;
    }

    @Override
    public Line next() {
      record Lazy(long number, String text, Input input) implements Line {
        @Override
        public boolean isNextAtHand() {
          return number % 100 > 0;
        }

        @Override
        public @Nullable String previous() {
          return input.at(input.taken - 2);
        }

        @Override
        public @Nullable String next() {
          return input.at(input.taken);
        }
      }
      return new Lazy(taken, TEXTS.get(taken++), this);
    }
  }
}
