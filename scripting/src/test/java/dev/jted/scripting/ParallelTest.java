package dev.jted.scripting;

import static dev.jted.scripting.Transforms.ORIGIN;
import static dev.jted.scripting.Transforms.counting;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.jted.scripting.Transforms.Given;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class ParallelTest {
  private static final int MANY = 20_000;

  private final List<String> output = new ArrayList<>();

  private void run(String source, Iterator<Given> lines) throws ScriptException {
    Transform.of(source, "test.js")
        .run(ORIGIN, lines, (_, result) -> output.addAll(result), Duration.ZERO);
  }

  private static List<String> numbers(long count) {
    return LongStream.range(0, count).mapToObj(Long::toString).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "line.replace(/\\b([a-z]+)_([a-z])/g, (m, a, b) => a + b.toUpperCase())",
        "function transform(line, lineNumber) { return line }",
        "const N = 4, re = /x/; function pad(s) { return s.padStart(N) }; l => pad(l).match(re)",
        "l => { let s = ''; for (const c of l) s += c; for (let i = 0; i < 3; i++) l += i; return s }",
        "l => { const [a, b] = l.split(','); return `${b},${a}` }",
        "line.split(' ').sort().reverse()[0] + context.path",
        "(l, n = 0) => Math.max(n, l.length)",
        "l => { const row = JSON.parse(l); return row.level === 'error' && row.user?.name }",
        "line.match(/(?<year>[0-9]{4})/)?.groups.year",
        "(l, n, c) => c.language === 'c' ? l : c?.path.length",
        "l => { a: do { try { switch (typeof l) { case 'x': break a } } finally {} } while (0) }",
        "l => { const f = (...all) => [...all]; if (!l) throw new Error('x'); return f(l ?? -1) }",
      })
  void provenStateless(String source) throws ScriptException {
    assertThat(Transforms.program(source).isStateless()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "let n = 0; () => n++",
        "var n; l => { n = l }",
        "let n; l => { [n] = [l] }",
        "let n; l => { [...n] = [l] }",
        "let n; l => { ({n} = {n: l}) }",
        "let n; l => { for (n of l); }",
        "let n; l => { for (n in l); }",
        "let n; l => { { let n } n = l }",
        "let n; (l, m = n++) => { var n }",
        "let n; l => { try {} catch (n) {} n = l }",
        "let n; l => { switch (n++) { default: let n } }",
        "let n; l => { for (const [a = n++] of []); }",
        "let n; l => { try {} catch ([a = n++]) {} }",
        "let n; l => `${n ??= l}`",
        "let n; l => l?.at(n--)",
        "let n; l => eval('n++')",
        "l => { n = l }",
        "l => { NaN = l; String = l }",
        "function transform(l) { transform = () => l }",
        "function transform() { transform.length++ }",
        "function transform() { transform[0] = 1 }",
        "function transform() { return this }",
        "() => arguments[0]",
        "const seen = []; l => seen.push(l)",
        "const transform = (n => () => n++)(0)",
        "const re = /a/g; re.test(line)",
        "const re = /a/y; re.test(line)",
        "const re = /a/; re.compile(line)",
        "RegExp.$1 + /(.)/.test(line)",
        "[line].forEach([].push, Math)",
        "[line].forEach([]['pu' + 'sh'], Math)",
        "l => { const {push} = []; [l].forEach(push, Math) }",
        "Array.prototype.push(line)",
        "Object.assign(Math, [line])",
        "line.constructor.constructor('n = 1')()",
        "delete Math.PI",
        "JSON.parse(line).constructor",
        "JSON.parse(line).__proto__",
        "function transform() { return transform.arguments }",
        "context.unheardOf",
        "l => { with (Math) l = 1 }",
        "context.next",
        "JSON.stringify(context)",
        "[context].map(JSON.stringify)",
        "const show = o => JSON.stringify(o); (l, n, c) => show(c)",
        "(l, n, c = 0) => JSON.stringify(c)",
        "(l, n, c, d = 0) => JSON.stringify(c)",
        "(l, n, {next}) => next",
        "(...all) => JSON.stringify(all)",
        "(l = '', ...rest) => JSON.stringify(rest)",
        "(l, ...[n, c]) => JSON.stringify(c)",
        "function transform(l) { return l } function transform(l, n, c) { return JSON.stringify(c) }",
        "l => { debugger }",
      })
  void notProvenStateless(String source) throws ScriptException {
    assertThat(Transforms.program(source).isStateless()).isFalse();
  }

  /** From every kind of value that a proven script can hold, whatever a new engine adds to it. */
  @Test
  void theProofKnowsEachPropertyThatLeadsToABuiltIn() throws ScriptException {
    String script =
        """
        const thrown = f => { try { f() } catch (e) { return e } };
        const values = ['', 1, 1n, true, [], {}, /a/, 'a'.matchAll(/a/g), function () {}, () => 0,
          new Error(), thrown(() => JSON.parse('')), thrown(() => decodeURI('%%')), %s];
        const names = new Set();
        for (const value of values) {
          for (let on = Object(value); on !== null; on = Object.getPrototypeOf(on)) {
            for (const [name, own] of Object.entries(Object.getOwnPropertyDescriptors(on))) {
              if (own.get || Object(own.value) === own.value) names.add(name);
            }
          }
        }
        () => names
        """
            .formatted(String.join(", ", Statelessness.GLOBALS));
    assertThat(Transforms.apply(script, "")).contains("push").isSubsetOf(Statelessness.BUILT_IN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"line", "lineNumber", "let n = 0; n++"})
  void manyLinesComeBackInOrder(String source) throws ScriptException {
    run(source, counting(MANY));
    assertThat(output).isEqualTo(numbers(MANY));
  }

  @Test
  void theFirstFailureIsReportedAfterAllLinesBeforeIt() {
    var failure =
        catchThrowableOfType(
            ScriptException.class,
            () -> run("lineNumber < 9000 ? line : JSON.parse('')", counting(MANY)));
    assertThat(failure.inputLine()).isEqualTo(9000);
    assertThat(output).isEqualTo(numbers(9000));
  }

  @Test
  void aFailureToReadComesAfterAllLinesBeforeIt() {
    var lines =
        Stream.iterate(0, n -> n + 1)
            .map(n -> new Given(n, "" + Objects.checkIndex(n, 9000), null, null))
            .iterator();
    assertThatThrownBy(() -> run("line", lines)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThat(output).isEqualTo(numbers(9000));
  }

  @Test
  void aLineIsDeliveredWithoutWaitingForTheNext() throws ScriptException {
    record Typed(long number, String text, String previous, String next) implements Line {}
    var delivered = new Semaphore(1);
    var lockStep =
        LongStream.range(0, 4200)
            .mapToObj(
                n -> {
                  delivered.acquireUninterruptibly();
                  return new Typed(n, "" + n, null, null);
                })
            .iterator();
    Transform.of("line", "test.js")
        .run(
            ORIGIN,
            lockStep,
            (_, result) -> {
              output.addAll(result);
              delivered.release();
            },
            Duration.ZERO);
    assertThat(output).isEqualTo(numbers(4200));
  }

  @Test
  void endlessInputIsReadOnlyALittleAheadAndCanBeCancelled() {
    Thread caller = Thread.currentThread();
    var read = new AtomicLong();
    var lines = Stream.generate(() -> new Given(read.getAndIncrement(), "", null, null)).iterator();
    assertThatThrownBy(
            () ->
                Transform.of("line", "test.js")
                    .run(
                        ORIGIN,
                        lines,
                        (line, _) -> {
                          assertThat(read.get() - line.number()).isLessThan(MANY);
                          if (line.number() == 3 * MANY) {
                            caller.interrupt();
                          }
                        },
                        Duration.ZERO))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
