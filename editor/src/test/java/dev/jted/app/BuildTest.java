package dev.jted.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.file.encoding.Format;
import dev.jted.system.Environment;
import dev.jted.text.Position;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import dev.jted.workspace.settings.Option;
import dev.jted.workspace.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuildTest {
  private Environment environment;
  private Path work;
  private Rig rig;

  @BeforeEach
  void openAFile(@TempDir Path root) throws IOException {
    work = Files.createDirectories(root.resolve("work"));
    environment =
        new Environment(
            work, Map.of("HOME", root.resolve("home").toString(), "PATH", System.getenv("PATH")));
    rig = new Rig(environment);
    rig.workspace.open(Files.writeString(work.resolve("my a.c"), "one\ntwo\nthree\n"));
  }

  @AfterEach
  void close() {
    rig.close();
  }

  private String shows(String text) {
    return rig.until(() -> rig.screen().contains(text)).screen();
  }

  private Rig start(String command) {
    return rig.press("F9").type(command).press("Enter");
  }

  /** One grandchild is an orphan, and one ignores the request to end. */
  private List<ProcessHandle> startGrandchildren() throws IOException {
    start(
        "(sleep 99 & echo $! >pids); sh -c 'trap \"\" TERM; sleep 99 & echo $! >>pids; echo u$?p; wait'");
    shows("u0p");
    return Files.readAllLines(work.resolve("pids")).stream()
        .map(pid -> ProcessHandle.of(Long.parseLong(pid)).orElseThrow())
        .toList();
  }

  /** A process that has died has no command, though it stays listed until someone reaps it. */
  private void awaitEnd(List<ProcessHandle> processes) {
    assertThat(processes).hasSize(2);
    rig.hurryUntil(() -> processes.stream().allMatch(each -> each.info().command().isEmpty()));
  }

  @Test
  void placesInTheOutputFillTheListAndTheStatusShows() {
    start("echo 'my a.c:3:2: bad' >&2; exit 3");
    assertThat(shows("F4 visits 1 place.")).contains("failed, status 3", "3  bad");
    assertThat(rig.press("F4").screen()).contains("Ln 3, Col 2");
    start("true");
    assertThat(shows("done, status 0")).doesNotContain("3  bad");
  }

  @Test
  void itAsksBeforeSaving() {
    rig.type("new ");
    assertThat(start("grep -c new 'my a.c'").screen()).contains("Save my a.c first?");
    rig.press("n");
    shows("failed, status 1");
    rig.press("F9", "Enter", "y");
    shows("done, status 0");
  }

  @Test
  void theOutputScrollsAndOpensAsABuffer() {
    start("seq 101 150");
    assertThat(shows("done")).contains(" 149").doesNotContain(" 102");
    assertThat(rig.press("Ctrl+F9", "Home").screen()).contains(" 102").doesNotContain(" 107");
    assertThat(rig.press("PgDn").screen()).contains(" 107").doesNotContain(" 106");
    assertThat(rig.press("Enter").text()).startsWith("101\n").hasLineCount(50);
  }

  @Test
  void theCommandHasNoInputAndNoTerminal() {
    start("cat; (: </dev/tty) 2>&- || echo no$?tty");
    assertThat(shows("done, status 0")).containsPattern("no\\dtty");
  }

  @Test
  void stoppingEndsGrandchildren() throws IOException {
    List<ProcessHandle> grandchildren = startGrandchildren();
    rig.press("Shift+F9");
    awaitEnd(grandchildren);
    shows("stopped");
  }

  @Test
  void soDoesQuitting() throws IOException {
    List<ProcessHandle> grandchildren = startGrandchildren();
    rig.wiring.close();
    awaitEnd(grandchildren);
  }

  @Test
  void theNextRunOffersThisProjectsLastCommandAndRunsNothing() throws IOException {
    start("echo >>count");
    shows("done");
    rig.close();
    rig = new Rig(environment);
    assertThat(rig.press("F9").screen()).contains("Run in work: echo >>count");
    assertThat(Files.readString(work.resolve("count"))).isEqualTo("\n");
    rig.workspace.workIn(Files.createDirectory(work.resolve("other")));
    assertThat(rig.press("Escape", "F9").screen()).doesNotContain("echo");
  }

  @Test
  void theSettingTurnsItOff() {
    rig.workspace.apply(Settings.DEFAULT.with(Option.SHELL_COMMANDS, false));
    assertThat(rig.press("F9").notice()).contains("shell-commands");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "‸my a.c:2:3: error | 2:3",
        "my a.c:2:3: err‸or | 2:3",
        "see my a.c:1 and (my a‸.c:3:2) | 3:2",
        "in \033[1mmy‸ a.c\033[m:2 | 2:1",
        "see <my ‸a.c> | 1:1"
      })
  void altGOpensThePlaceAtTheCursor(String line, String place) {
    rig.workspace.create(Text.of(line.replace("‸", "")), Format.DEFAULT);
    rig.workspace.view().select(Selection.at(line.indexOf('‸')));
    rig.press("Alt+G");
    assertThat(rig.workspace.buffer().name()).isEqualTo("my a.c");
    assertThat(Position.of(rig.workspace.buffer().text(), rig.workspace.view().selection().head()))
        .hasToString(place);
  }

  @Test
  void altGSaysWhenNoFileIsNamed() {
    assertThat(rig.press("Alt+G").notice())
        .isEqualTo("No file that exists is named at the cursor.");
  }
}
