package dev.jted.scripting;

import static dev.jted.scripting.Replacement.join;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ReplacementTest {
  @Test
  void everyPartKeepsTheLinesOwnEnd() {
    assertThat(join(List.of("a", "b"), "\r\n", "\n")).isEqualTo("a\r\nb\r\n");
  }

  @Test
  void aNewlineInsideAPartBecomesThatEndAndALoneReturnStays() {
    assertThat(join(List.of("a\nb\r\nc\rd"), "\r\n", "\n")).isEqualTo("a\r\nb\r\nc\rd\r\n");
    assertThat(join(List.of("a\r\nb"), "\n", "\r\n")).isEqualTo("a\nb\n");
  }

  @Test
  void aLastLineWithoutAnEndUsesTheFilesBetweenItsParts() {
    assertThat(join(List.of("a\nb", "c"), "", "\r\n")).isEqualTo("a\r\nb\r\nc");
  }

  @Test
  void aDroppedLineTakesOnlyItsOwnEndWithIt() {
    assertThat(join(List.of(), "\n", "\n")).isEmpty();
  }
}
