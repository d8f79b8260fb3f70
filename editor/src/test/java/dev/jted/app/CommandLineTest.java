package dev.jted.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jted.app.shell.ShellTransform;
import dev.jted.system.Environment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
  @TempDir Path folder;

  private static Invocation parse(String line) {
    return CommandLine.parse(List.of(line.split(" ")));
  }

  private List<String> located(String line) {
    var environment = new Environment(folder, Map.of());
    return ((Invocation.EditFiles) parse(line))
        .targets().stream()
            .map(target -> StartFiles.locate(target, environment))
            .map(
                found ->
                    found.path().getFileName()
                        + found.place().map(place -> " at " + place).orElse(""))
            .toList();
  }

  @Test
  void aPlaceComesAfterColonsOrBesideTheName() {
    assertThat(located("a:3:4 b:5: +6 c d +7"))
        .containsExactly("a at 3:4", "b at 5:1", "c at 6:1", "d at 7:1");
  }

  @Test
  void aFileThatHasColonsInItsNameWins() throws IOException {
    Files.createFile(folder.resolve("log:12"));
    assertThat(located("log:12 log:12:3 new:name"))
        .containsExactly("log:12", "log:12 at 3:1", "new:name");
  }

  @Test
  void afterTwoDashesEverythingIsAName() {
    assertThat(located("-- -i +3")).containsExactly("-i", "+3");
  }

  @Test
  void aScriptMayStartWithADash() {
    var call = (Invocation.Reshape) parse("-i -e -line a");
    assertThat(call.steps())
        .containsExactly(new Invocation.ScriptArgument(Flag.EXPRESSION, "-line"));
    assertThat(call.mode()).isEqualTo(ShellTransform.Mode.IN_PLACE);
    assertThat(call.paths()).containsExactly("a");
  }

  @Test
  void theHelpNamesEveryDocumentedFlagAndNoOther() {
    var named = Pattern.compile("(?<=[ (\\[])--?[A-Za-z][a-z-]*").matcher(Usage.text()).results();
    assertThat(named.map(MatchResult::group))
        .hasSameElementsAs(Flag.documented().stream().map(Flag::toString).toList());
    assertThat(Usage.text().lines()).allMatch(line -> line.length() <= 80);
  }

  @ParameterizedTest
  @CsvSource({
    "--nope, unknown option --nope",
    "-e, needs a value",
    "-e a --run b, cannot be used together",
    "-F x a, needs -e",
    "-e a --glob *.c, needs a folder",
    "-e a --encoding nope, not nope",
    "-e a --encoding latin1:utf-16, byte order",
    "-e a --line-ends dos, not dos",
    "-i a, need -e",
    "-e a -i, needs files",
    "-e a -i --diff b, cannot be used together",
    "--search a --limit 0, above 0",
    "--search a b c, one folder",
    "--undo a, takes no file",
    "--undo -e a, cannot be used together",
    "--undo -i, need -e",
    "--prepare a, takes no other arguments",
    "-e a -F: -F:, given twice",
    "--stdout a b, one file"
  })
  void aWrongCallSaysWhatIsWrong(String line, String cause) {
    assertThatThrownBy(() -> parse(line)).hasMessageContaining(cause);
  }
}
