package dev.jted.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.jted.text.Text;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Windows looks for a bare name in the current folder first, where a project could supply it. */
class WindowsProgramsTest {
  @TempDir Path folder;

  @Test
  void theShellIsTheSystemsOwn() {
    assertThat(Subprocess.shell(windows("SYSTEMROOT", "D:\\Win"), "\"my cc\" \"a b\""))
        .containsExactly(
            "D:\\Win\\System32\\cmd.exe", "/d", "/v:off", "/s", "/c", "\"\"my cc\" \"a b\"\"");
  }

  @Test
  void aBatchFileGetsEachArgumentInQuotes() throws IOException {
    List<String> words = List.of("C:\\my npm\\ls.CMD", "--stdio", "a&b", "", "C:\\data\\");
    assertThat(Subprocess.builder(windows("A", "b"), folder, words).command())
        .endsWith("/c", "\"\"C:\\my npm\\ls.CMD\" \"--stdio\" \"a&b\" \"\" \"C:\\data\\\\\"\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a\"&b", "%PATH%", "a\nb"})
  void itIsNotGivenWhatQuotesCannotProtect(String word) {
    assertThatThrownBy(() -> Subprocess.builder(windows("A", "b"), folder, List.of("a.bat", word)))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("batch file");
  }

  @Test
  void itIsToldToLeaveTheCurrentFolderOut() throws IOException {
    Subprocess.Result variables =
        Subprocess.run(windows("A", "b"), folder, List.of("/usr/bin/env"), Text.EMPTY);
    assertThat(variables.output().toString()).contains("NoDefaultCurrentDirectoryInExePath=1");
  }

  @ParameterizedTest
  @CsvSource({
    "'', git, C:\\bin\\git.exe",
    "'', pyright, C:\\npm\\pyright.cmd",
    "'', pyright.cmd, C:\\npm\\pyright.cmd",
    ".JS;.CMD;.EXE, pyright, C:\\npm\\pyright.cmd",
    ".CMD;.EXE, git, C:\\bin\\git.cmd",
    ".EXE, pyright,",
    "'', local,",
    "'', no?path,"
  })
  void programsAreFoundByPathAndPathext(String endings, String name, String found)
      throws IOException {
    try (FileSystem disk = Jimfs.newFileSystem(Configuration.windows())) {
      for (String file :
          List.of(
              "bin/git.exe",
              "bin/git.cmd",
              "npm/pyright",
              "npm/pyright.js",
              "npm/pyright.cmd",
              "work/local.exe")) {
        Files.createDirectories(disk.getPath("C:\\", file).getParent());
        Files.createFile(disk.getPath("C:\\", file));
      }
      var variables = Map.of("Path", ".;;C:\\no|path;C:\\bin;C:\\npm", "PATHEXT", endings);
      assertThat(
              Subprocess.locate(new Environment(disk.getPath("C:\\work"), variables), name)
                  .orElse(null))
          .isEqualTo(found);
    }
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
