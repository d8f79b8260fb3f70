package dev.jted.workspace;

import dev.jted.file.TextFiles;
import dev.jted.search.Project;
import dev.jted.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;

/** The git repository that a file lies in. */
record Repository(Path root, Path gitFolder) {
  private static final String BRANCH = "ref: refs/heads/";
  private static final int SHORT_HASH = 7;

  static Optional<Repository> of(Path file) {
    return Project.repositoryAbove(file).map(root -> new Repository(root, Project.gitFolder(root)));
  }

  /** The branch, or the start of the commit's hash if there is none. */
  String branch() throws IOException {
    String head = firstLine(gitFolder.resolve("HEAD"));
    return head.startsWith(BRANCH)
        ? head.substring(BRANCH.length())
        : head.substring(0, Math.min(SHORT_HASH, head.length()));
  }

  /** A value that changes whenever the index does. */
  String indexVersion() throws IOException {
    Path index = gitFolder.resolve("index");
    return Files.exists(index) ? Files.getLastModifiedTime(index) + " " + Files.size(index) : "";
  }

  /** A file as the index has it; empty if it is not tracked or git is not installed. */
  Optional<Text> staged(Path file, Environment environment) throws IOException {
    Optional<String> git = Subprocess.locate(environment, "git");
    if (git.isEmpty()) {
      return Optional.empty();
    }
    // A repository's own configuration must not be able to start a program: no monitor, no fetch.
    var variables = new HashMap<>(environment.variables());
    variables.put("GIT_ALLOW_PROTOCOL", "");
    String name = ":0:" + Project.name(root.relativize(file));
    List<String> command =
        List.of(git.get(), "-c", "core.fsmonitor=false", "cat-file", "blob", name);
    Subprocess.Result result =
        Subprocess.run(new Environment(root, variables), root, command, Text.EMPTY);
    return result.status() == 0
        ? Optional.of(TextFiles.decode(result.output().bytes(0, result.output().length())).text())
        : Optional.empty();
  }

  private static String firstLine(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return "";
    }
    try (InputStream in = Files.newInputStream(file)) {
      return Text.of(in.readNBytes(4096)).line(0);
    }
  }
}
