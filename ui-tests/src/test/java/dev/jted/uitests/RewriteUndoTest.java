package dev.jted.uitests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code jted --undo}, with real processes and real kills. */
class RewriteUndoTest {
  @RegisterExtension final Sandbox box = new Sandbox().size(100, 24);

  @Test
  void aForgottenReturnIsSaidAndTakenBack() {
    box.write("a.txt", " a\n b\n")
        .shell("jted -e 'l => { l.trim() }' -i a.txt; jted --undo; cat")
        .await(
            "a.txt: emptied, because the script returned nothing. jted --undo restores it",
            "1 file changed. Lines: 0 changed, 2 dropped, 0 added.",
            "1 file restored.");
    assertThat(box.read("a.txt")).isEqualTo(" a\n b\n");
  }

  @Test
  void theSettingTurnsTheStoreOff() {
    box.write(box.config("settings").toString(), "keep-undo = false\n").write("a.txt", "a\n");
    assertThat(box.run("-e", "undefined", "-i", "a.txt").err()).contains("keep-undo is off");
    assertThat(box.state("rewrites")).doesNotExist();
  }

  @Test
  void aRunIsNotUndoneUntilItHasEnded() {
    box.write("in/a", "a\n").write("in/b", "b\n");
    Result result =
        box.runSignalling(
            """
            jted -e 'l => { while (l == "b"); return "" }' -i in &
            while grep -q a in/a; do sleep 0.01; done
            jted --undo; echo $?
            signal_process KILL $!; wait
            jted --undo; echo $?
            """);
    assertThat(result.out()).isEqualTo("1\n0\n");
    assertThat(result.err()).contains("still at work");
    assertThat(box.read("in/a")).isEqualTo("a\n");
  }

  /** Every other file has a second name, and so is overwritten in place. */
  @ParameterizedTest
  @ValueSource(ints = {110, 131, 152})
  void aRunThatWasKilledAmidItsSavesIsUndone(int killedAfter) {
    box.runSignalling(
            """
            mkdir in links
            for n in $(seq 100 399); do
              echo "old text $n" > in/$n
              [ $((n % 2)) = 0 ] || ln in/$n links
            done
            cp -R in before
            jted -e '"new"' -i in &
            until read -r text < in/$1 && [ "$text" = new ]; do signal_process 0 $! || exit; done
            signal_process KILL $!; wait
            jted --undo && diff -r -x '.jted.*' before in >&2
            """,
            killedAfter)
        .succeeded();
  }
}
