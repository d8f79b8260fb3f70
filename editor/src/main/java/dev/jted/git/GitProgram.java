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
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Runs git in one working tree, with the ways in which a repository could have it start a program
 * switched off: a file monitor, hooks, a pager and a fetch. It never writes the index. A query that
 * reads working files also needs {@link #withoutFilters}.
 *
 * <p>No option of git turns filters off, so each one in its settings is emptied by name.
 */
final class GitProgram {
  /** Git sets these for the editor that it starts, which may open other repositories' files. */
  private static final String LOCAL_VARIABLES =
      "GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|PREFIX|CONFIG|.*_PATHSPECS)";

  private static final Pattern FILTER_KEY =
      Pattern.compile("(filter\\..*)\\.(clean|smudge|process)", Pattern.DOTALL);

  /** The program and its options. */
  private final List<String> start = new ArrayList<>();

  private final Environment environment;

  GitProgram(Path root, Environment users) {
    String program =
        Subprocess.locate(users, "git").orElseThrow(() -> new Refusal("Git is not on the PATH."));
    start.addAll(List.of(program, "--no-pager"));
    set("core.fsmonitor=", "core.hooksPath=/dev/null", "core.quotePath=false");
    set("core.bigFileThreshold=" + StagedFile.LARGEST);
    var variables = new HashMap<>(users.variables());
    variables.keySet().removeIf(name -> name.matches(LOCAL_VARIABLES));
    variables.put("GIT_ALLOW_PROTOCOL", "");
    variables.put("GIT_NO_LAZY_FETCH", "1");
    variables.put("GIT_OPTIONAL_LOCKS", "0");
    variables.put("GIT_LITERAL_PATHSPECS", "1");
    this.environment = new Environment(root, variables);
  }

  /** Empties every filter that git's settings define, as no option turns them all off. */
  GitProgram withoutFilters() throws IOException {
    for (String key : fields("config", "-z", "--list", "--name-only")) {
      Matcher matcher = FILTER_KEY.matcher(key);
      if (matcher.matches()) {
        String filter = matcher.group(1);
        // Any other name might not reach git as it is, and the filter would stay on.
        if (!filter.matches("[\\w. +:/@-]*")) {
          throw new Refusal("Git's settings have a filter whose name is too odd to switch it off.");
        }
        set(key + "=", filter + ".required=false");
      }
    }
    return this;
  }

  /** What git prints. If it fails, its own words make the refusal. */
  byte[] output(String... arguments) throws IOException {
    return output(Text.EMPTY, arguments);
  }

  byte[] output(Text input, String... arguments) throws IOException {
    var command = new ArrayList<>(start);
    command.addAll(List.of(arguments));
    Subprocess.Result result =
        Subprocess.run(environment, environment.workingFolder(), command, input);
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

  private void set(String... settings) {
    for (String setting : settings) {
      start.addAll(List.of("-c", setting));
    }
  }

  private static String complaint(Subprocess.Result result) {
    if (result.errors().contains("safe.directory ")) {
      return "Git refuses this repository, as another user owns it. See safe.directory in git.";
    }
    String words = result.errors().replaceFirst("^(fatal|error): ", "").replaceAll("\\s+", " ");
    return "Git failed: " + (words.isEmpty() ? "status " + result.status() : words);
  }
}
