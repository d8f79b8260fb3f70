package dev.jted.scripting;

import static dev.jted.scripting.Transforms.apply;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

/** What the engine's public interface would see to, and a direct call must do for itself. */
class DirectCallTest {
  @Test
  void promiseJobsRunBetweenLines() throws ScriptException {
    String script = "let seen = '-'; l => { Promise.resolve(l).then(v => seen = v); return seen }";
    assertThat(apply(script, "a", "b", "c")).containsExactly("-", "a", "b");
  }

  @Test
  void anUnhandledRejectionIsAnError() {
    assertThatThrownBy(() -> apply("l => { Promise.reject(new Error('lost')); return l }", "a"))
        .isInstanceOf(ScriptException.class)
        .hasMessageContaining("lost");
  }

  @Test
  void theFunctionMayBeBoundOrAProxy() throws ScriptException {
    assertThat(apply("const transform = ((a, l) => a + l).bind(null, '>')", "a"))
        .containsExactly(">a");
    assertThat(apply("const transform = new Proxy(l => l, { apply: (f, _, [l]) => l + l })", "a"))
        .containsExactly("aa");
  }

  @Test
  void theEnginesOwnKindsOfValueAreRead() throws ScriptException {
    assertThat(apply("new String(line)", "a")).containsExactly("a");
    assertThat(apply("2147483647 + line.length", "a")).containsExactly("2147483648");
    assertThat(apply("new Proxy([line, , 1], {})", "a")).containsExactly("a", "1");
  }
}
