package dev.jted.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.jted.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs started as on macOS, where the PATH has Perl and no setsid. */
class BackgroundCommandTest {
  @TempDir Path folder;

  @BeforeEach
  void offerOnlyPerl() throws IOException {
    Path perl = Path.of("/usr/bin/perl");
    assumeTrue(Files.isExecutable(perl));
    Files.createSymbolicLink(folder.resolve("perl"), perl);
  }

  @ParameterizedTest
  @ValueSource(strings = {"my server", "a;b", "$server"})
  void aPathWithNoArgumentsIsOneWord(String name) throws IOException {
    Path program = Files.writeString(folder.resolve(name), "#!/bin/sh\necho started\n");
    assertThat(program.toFile().setExecutable(true)).isTrue();
    assertThat(run(program).output()).hasToString("started\n");
  }

  @Test
  void aProgramThatCannotStartSaysWhy() throws IOException {
    assertThat(run(folder.resolve("gone")).ending())
        .isEqualTo("ended with status 127: " + folder + "/gone: No such file or directory");
  }

  private Subprocess.Result run(Path program) throws IOException {
    var environment = new Environment(folder, Map.of("PATH", folder.toString()));
    return Subprocess.runInBackground(
        environment, folder, List.of(program.toString()), Text.EMPTY, 1000);
  }
}
