package dev.jted.uitests;

import static dev.jted.uitests.Steps.numbered;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The very bytes that pass between the editor and its terminal. */
class TerminalBytesTest {
  @RegisterExtension final Sandbox box = new Sandbox();

  private static final String BEGIN = "\033[?2026h";
  private static final String END = "\033[?2026l";

  @Test
  void keysOfEveryDialectAreUnderstood() {
    Pty jted = started("one two\nthree\n");
    jted.send("\033OFa" + "\033[7~b" + "\033Occ" + "\033[1;5Fd" + "\033OAe" + "\033[115;5u");
    box.awaitFile("a.txt", "bonec twoa\ntehree\nd");
  }

  @Test
  void aSequenceOrACharacterMayArriveAByteAtATime() {
    Pty jted = started("one\n").type("X").awaitOutput("● a.txt").send("\033[1");
    for (byte piece : ";5F🍕".getBytes(UTF_8)) {
      jted.send(new byte[] {piece});
    }
    jted.press("Ctrl+S");
    box.awaitFile("a.txt", "Xone\n🍕");
  }

  @Test
  void lateRepliesAndUnknownSequencesTypeNothing() {
    Pty jted = started("\n").type("a").send("\033]11;rgb:1e1e/1e1e/2e2e\033\\").type("b");
    jted.send("\033[?62;22c").type("c").send("\033P>|term 1.0\033\\").type("d");
    jted.send("\033[?2026;2$y\033[99;99~\033[?1u").type("e").press("Ctrl+S");
    box.awaitFile("a.txt", "abcde\n");
  }

  @Test
  void aBareEscapeIsTheEscapeKey() {
    Terminal jted = box.edit().press("Ctrl+G").await("Go to line");
    jted.send("\033").awaitGone("Go to line").type("j").await("1 j");
  }

  @Test
  void aKeyIsOneSynchronizedFrameOfOnlyWhatChanged() {
    Pty jted = started(numbered("row %d.", 100)).type("X").awaitOutput("● a.txt - jted\007");
    String frame = jted.forgetOutput().type("Y").awaitOutput(END).output();
    assertThat(frame)
        .startsWith(BEGIN)
        .endsWith(END)
        .containsOnlyOnce(BEGIN)
        .contains("Y")
        .doesNotContain("row 2")
        .hasSizeLessThan(300);
  }

  @Test
  void aFullWidthPaneScrollsByRegion() {
    Pty jted =
        started(numbered("row %d of the text", 100)).type("X").awaitOutput("● a.txt - jted\007");
    String frame = jted.forgetOutput().press("Ctrl+Down").awaitOutput(END).output();
    assertThat(frame)
        .containsPattern("\033\\[\\d+;\\d+r")
        .contains("row 28")
        .doesNotContain("row 15")
        .hasSizeLessThan(600);
  }

  private Pty started(String text) {
    return box.write("a.txt", text).pty("a.txt").awaitOutput("a.txt - jted");
  }
}
