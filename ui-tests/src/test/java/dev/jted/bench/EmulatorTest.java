package dev.jted.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class EmulatorTest {
  private final List<String> answers = new ArrayList<>();
  private final Emulator emulator = new Emulator(5, 3, answers::add);

  @Test
  void changedCellsJoinThoseThatStayed() {
    assertShows("hello\033[1;2H\033[38;2;1;2;3ma\033[2C\033[K", "hall", "", "");
  }

  @Test
  void linesAreDeletedAndInsertedWithinTheRegion() {
    assertShows("a\r\nb\r\nc\033[1;2r\033[M", "b", "", "c");
    assertShows("\033[r\033[2L", "", "", "b");
  }

  @Test
  void charactersAreInsertedAndDeleted() {
    assertShows("abcde\033[1;2H\033[2@", "a  bc", "", "");
    assertShows("\033[3P", "ac", "", "");
  }

  @Test
  void titlesAndModesShowNothing() {
    assertShows("\033]2;title\007\033Pzz\033\\\033(B\033[>4;2m\033[?25lx", "x", "", "");
  }

  @Test
  void questionsAreAnsweredInOrder() {
    assertShows("ab\033[6n\033]11;?\033\\\033[c", "ab", "", "");
    assertThat(answers)
        .containsExactly("\033[1;3R", "\033]11;rgb:0000/0000/0000\033\\", "\033[?62c");
  }

  @Test
  void aSynchronizedFrameLastsUntilItsEnd() {
    emulator.accept("\033[?2026hx");
    assertThat(emulator.isInFrame()).isTrue();
    emulator.accept("\033[?2026l");
    assertThat(emulator.isInFrame()).isFalse();
  }

  /** A character at a time, since a read may end anywhere. */
  private void assertShows(String output, String... rows) {
    output.chars().mapToObj(Character::toString).forEach(emulator::accept);
    assertThat(emulator.screen().lines().map(String::stripTrailing)).containsExactly(rows);
  }
}
