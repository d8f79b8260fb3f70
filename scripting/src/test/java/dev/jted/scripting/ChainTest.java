package dev.jted.scripting;

import static dev.jted.scripting.Transforms.ORIGIN;
import static dev.jted.scripting.Transforms.apply;
import static dev.jted.scripting.Transforms.counting;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ChainTest {
  private static final List<String> SCRIPTS =
      List.of(
          "line + lineNumber",
          "lineNumber % 3 != 1",
          "[line, line.length]",
          "`${context.previous}<${context.next}`.slice(-9)",
          "context.last ? 'last' : line",
          "if (lineNumber == 2) context.stop(); line + '!'",
          "let n = 0; n += line.length",
          "fields[0]",
          "lines.reverse()",
          "text.replace('\\n', ' ')");

  @Test
  void aChainDoesWhatItsScriptsDoOneAfterAnother() throws ScriptException {
    var random = new Random(14);
    for (int round = 0; round < 40; round++) {
      List<String> sources = random.ints(3, 0, SCRIPTS.size()).mapToObj(SCRIPTS::get).toList();
      boolean ends = random.nextBoolean();
      List<String> input = List.of("a", "b c", "d", "e", "f");
      List<String> expected = input;
      for (String source : sources) {
        Transform step = Transform.of(source, "");
        expected = apply(ends ? step.endingAtStop() : step, expected);
      }
      Transform chain =
          Transform.of(sources.get(0), "").then(sources.get(1), "").then(sources.get(2), "");
      assertThat(apply(ends ? chain.endingAtStop() : chain, input))
          .as(sources + ", ending at a stop: " + ends)
          .isEqualTo(expected);
    }
  }

  @Test
  void aStopAnywhereEndsAnEndlessInput() throws ScriptException {
    var output = new ArrayList<String>();
    Transform.of("line % 2 == 1", "")
        .then("lineNumber < 2 || context.stop()", "")
        .then("line * 10", "")
        .endingAtStop()
        .run(ORIGIN, counting(Long.MAX_VALUE), (_, result) -> output.addAll(result));
    assertThat(output).containsExactly("10", "30", "50");
  }

  @Test
  void aFailureNamesItsScriptAndTheInputsLineEvenIfALaterScriptWasLookingAhead() {
    var chain =
        Transform.of("line == 'c' ? nope : [line, line]", "first")
            .then("(l, n, c) => { try { return c.next } catch { return l } }", "second");
    var failure =
        catchThrowableOfType(ScriptException.class, () -> apply(chain, List.of("a", "b", "c")));
    assertThat(failure.place()).isEqualTo("first:1:15");
    assertThat(failure.inputLine()).isEqualTo(2);
  }
}
