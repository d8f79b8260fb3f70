package dev.jted.git;

import dev.jted.failure.Refusal;
import dev.jted.system.Environment;
import dev.jted.system.Subprocess;
import dev.jted.text.Text;
import dev.jted.text.Utf8;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;

/**
 * Runs git in one working tree, for queries that apply no filter. The two other ways in which a
 * repository could have them start a program, a file monitor and a fetch, are switched off.
 */
final class GitProgram {
  /** Git sets these for the editor that it starts, which may open other repositories' files. */
  private static final String LOCAL_VARIABLES =
      "GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|PREFIX|CONFIG|.*_PATHSPECS)";

  private final String program;
  private final Environment environment;

  GitProgram(Path root, Environment users) {
    this.program =
        Subprocess.locate(users, "git").orElseThrow(() -> new Refusal("Git is not on the PATH."));
    var variables = new HashMap<>(users.variables());
    variables.keySet().removeIf(name -> name.matches(LOCAL_VARIABLES));
    variables.put("GIT_ALLOW_PROTOCOL", "");
    variables.put("GIT_LITERAL_PATHSPECS", "1");
    this.environment = new Environment(root, variables);
  }

  /** What git prints. If it fails, its own words make the refusal. */
  byte[] output(String... arguments) throws IOException {
    var command = new ArrayList<>(List.of(program, "-c", "core.fsmonitor="));
    command.addAll(List.of(arguments));
    Subprocess.Result result =
        Subprocess.run(environment, environment.workingFolder(), command, Text.EMPTY);
    if (result.status() != 0) {
      throw new Refusal(complaint(result));
    }
    return result.output().bytes(0, result.output().length());
  }

  /** The same, for output with a NUL after each field. */
  List<String> fields(String... arguments) throws IOException {
    List<String> parts = List.of(Utf8.decode(output(arguments)).split("\0", -1));
    return parts.subList(0, parts.size() - 1);
  }

  private static String complaint(Subprocess.Result result) {
    if (result.errors().contains("safe.directory ")) {
      return "Git refuses this repository, as another user owns it. See safe.directory in git.";
    }
    String words = result.errors().replaceFirst("^(fatal|error): ", "").replaceAll("\\s+", " ");
    return "Git failed: " + (words.isEmpty() ? "status " + result.status() : words);
  }
}
