package dev.jted.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Windows looks for a bare name in the current folder first, where a project could supply it. */
class WindowsProgramsTest {
  @TempDir Path folder;

  @Test
  void theShellIsTheSystemsOwn() {
    assertThat(Subprocess.shell(windows("SYSTEMROOT", "D:\\Win"), "sort"))
        .containsExactly("D:\\Win\\System32\\cmd.exe", "/c", "sort");
  }

  @Test
  void itIsToldToLeaveTheCurrentFolderOut() throws IOException {
    Subprocess.Result variables =
        Subprocess.run(windows("A", "b"), folder, List.of("/usr/bin/env"), Text.EMPTY);
    assertThat(variables.output().toString()).contains("NoDefaultCurrentDirectoryInExePath=1");
  }

  @Test
  void programsAreFoundOnPathAsWindowsSpellsIt() throws IOException {
    Path git = Files.createFile(folder.resolve("git.exe"));
    assertThat(git.toFile().setExecutable(true)).isTrue();
    assertThat(Subprocess.locate(windows("Path", folder.toString()), "git"))
        .contains(git.toString());
  }

  @Test
  void theLauncherRunsOnlyBuiltInCommandsAndFullPaths() throws IOException {
    assertThat(Files.readAllLines(Path.of("src/dist/bin/jted.cmd")))
        .filteredOn(line -> !line.isBlank())
        .allMatch(
            line ->
                line.matches(" *(@?echo|rem|setlocal|set|if|for|call|exit|[:)]|\"%\\w+%\\\\).*"));
  }

  private Environment windows(String variable, String value) {
    return new Environment(folder, Map.of("OS", "Windows_NT", variable, value));
  }
}
