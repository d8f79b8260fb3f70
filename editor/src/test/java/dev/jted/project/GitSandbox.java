package dev.jted.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.git.IgnoreScope;
import dev.jted.search.Samples;
import dev.jted.system.Environment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;

/** A scratch home folder, in which real git and the walk see the same settings and no others. */
public final class GitSandbox implements AutoCloseable {
  public final Path home = Files.createTempDirectory("jted-git").toRealPath();
  public final Path repo = home.resolve("repo");
  private final Map<String, String> environment =
      Map.of("HOME", home.toString(), "GIT_CONFIG_NOSYSTEM", "1");

  public GitSandbox(String... initOptions) throws Exception {
    Samples.write(home, ".gitconfig", "[user]\nname = Test\nemail = test@example.com\n");
    git(home, "init -q --template= " + String.join(" ", initOptions) + " repo");
  }

  /** Runs git with arguments that are separated by spaces. */
  public String git(Path folder, String arguments) throws Exception {
    var command = new ArrayList<>(List.of("git"));
    command.addAll(List.of(arguments.split(" +", -1)));
    var builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().keySet().removeIf(name -> name.matches("GIT_.*|XDG_.*"));
    builder.environment().putAll(environment);
    Process process = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(arguments).isZero();
    return output;
  }

  /** Has git on its PATH, and the same settings. */
  public Environment environment() {
    var variables = new HashMap<>(environment);
    variables.put("PATH", System.getenv("PATH"));
    return new Environment(repo, variables);
  }

  List<String> walked(Path folder) {
    var names = new ConcurrentLinkedQueue<String>();
    Walk.run(folder, IgnoreScope.of(folder, home, environment), file -> names.add(file.name()));
    return names.stream().sorted().toList();
  }

  /** Gives the walk's files, having checked that they are git's. */
  List<String> listed(Path folder) throws Exception {
    List<String> byGit =
        Stream.of(git(folder, "ls-files -z -co --exclude-standard").split("\0", -1))
            .filter(name -> Files.isRegularFile(folder.resolve(name), LinkOption.NOFOLLOW_LINKS))
            .sorted()
            .toList();
    assertThat(walked(folder)).isEqualTo(byGit);
    return byGit;
  }

  /** Makes empty files in the repository. */
  void touch(String... names) throws IOException {
    for (String name : names) {
      Samples.write(repo, name, "");
    }
  }

  @Override
  public void close() throws IOException {
    Samples.delete(home);
  }
}
