package dev.jted.scripting;

import static dev.jted.scripting.Transforms.apply;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReplaceChainTest {
  private static boolean isChain(String source) throws ScriptException {
    return !Transforms.program(source).replaceChain().isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "line.replace(/\\b([a-z]+)_([a-z])/g, (m, a, b) => a + b.toUpperCase())",
        "function transform(l, n) { return l.replace(/^\\s+/, '').replaceAll(/(\\w+)=/gi, '$1:') }",
        "const pad = s => s.padStart(3); const transform = l => l.replace(/\\d+/g, m => pad(m))",
      })
  void aChainOfReplacementsIsRecognized(String source) throws ScriptException {
    assertThat(isChain(source)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "line.replace(/a/, () => lineNumber)",
        "line.replace(/a/, (m, offset) => offset)",
        "line.replace(/a/, (...all) => all.length)",
        "line.replace(/a/, line)",
        "line.replace(/a/, '$`')",
        "line.replace(/(a)/, '$10')",
        "line.replace(/(a)*/, '')",
        "line.replace(/[a&&b]/, '')",
        "line.replace(/a/y, '')",
        "line.replaceAll(/a/, '')",
        "line.trim().replace(/a/, '')",
        "(l, n) => n.replace(/a/, '')",
        "let n = 0; line.replace(/a/, () => n++)",
      })
  void anythingElseIsLeftToTheEngine(String source) throws ScriptException {
    assertThat(isChain(source)).isFalse();
  }

  @Property(seed = "1", tries = 200)
  void aChainGivesWhatTheEngineGives(
      @ForAll("chains") String chain, @ForAll("lines") List<String> lines) throws ScriptException {
    Assume.that(isChain(chain));
    assertThat(apply(Transform.of(chain, ""), lines))
        .isEqualTo(apply(Transform.of("'' + " + chain, ""), lines));
  }

  @Test
  void aLineThatBacktracksTooLongGoesToTheEngine() throws ScriptException {
    String line = "a".repeat(500);
    assertThat(apply("line.replace(/a*a*a*a*a*a*a*a*a*b|$/, '!')", line))
        .containsExactly(line + "!");
  }

  @Test
  void aFailingReplacementHasItsPlace() {
    var failure =
        catchThrowableOfType(
            ScriptException.class, () -> apply("line.replace(/b/, m => JSON.parse(m))", "a", "b"));
    assertThat(failure.place()).isEqualTo("test.js:1:24");
    assertThat(failure.inputLine()).isEqualTo(1);
  }

  @Provide
  Arbitrary<String> chains() {
    var characters =
        oneOf("a b B _ . - \\. \\d \\w \\W \\s \\S \\t [a-c] [^ab] [^\\W_] [A-b-] [\\]$]");
    var repeated = joined(characters, oneOf("   * + ? *? +? ?? {2} {0,1} {1,}"));
    var run = Arbitraries.oneOf(repeated, repeated, oneOf("^ $ \\b \\B |")).list().ofMaxSize(2);
    var text = run.map(parts -> String.join("", parts));
    var term = Arbitraries.oneOf(text, joined(oneOf("( ( (?:"), text.map(inner -> inner + ")")));
    var replacement =
        oneOf("'' '<$&>' '$1$$$2' 'é\\n' m=>m.length m=>m.toUpperCase() (m,a)=>[typeof(a),a]");
    var step =
        Combinators.combine(repeated, joined(term, term), oneOf(" g g gi gms"), replacement)
            .as(
                (one, more, flags, by) ->
                    ".replace(/%s/%s, %s)".formatted(more.isEmpty() ? one : more, flags, by));
    return step.list().ofMinSize(1).ofMaxSize(2).map(steps -> "line" + String.join("", steps));
  }

  @Provide
  Arbitrary<List<String>> lines() {
    var plain = Arbitraries.strings().withChars("aabAB_1 \t.-]$").ofMaxLength(8);
    var odd = Arbitraries.strings().withChars("aé\r\u00A0\u0301\uDC80").ofMaxLength(4);
    return Arbitraries.oneOf(plain, plain, plain, odd).list().ofSize(30);
  }

  private static Arbitrary<String> oneOf(String spaced) {
    return Arbitraries.of(spaced.split(" ", -1));
  }

  private static Arbitrary<String> joined(Arbitrary<String> first, Arbitrary<String> second) {
    return Combinators.combine(first, second).as(String::concat);
  }
}
