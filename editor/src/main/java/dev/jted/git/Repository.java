package dev.jted.git;

import dev.jted.file.TextFiles;
import dev.jted.file.disk.FilePaths;
import dev.jted.system.Environment;
import dev.jted.system.Subprocess;
import dev.jted.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;

/** A git repository: its working tree, and the folder of its own files. */
public record Repository(Path root, Path gitFolder) {
  static final String GIT = ".git";
  private static final String LINK_PREFIX = "gitdir:";
  private static final String BRANCH = "ref: refs/heads/";
  private static final int SHORT_HASH = 7;

  /** The repository that a file lies in. */
  public static Optional<Repository> of(Path file) {
    return topAbove(file).map(root -> new Repository(root, gitFolderOf(root)));
  }

  /** The nearest folder with a {@code .git}, at or above an absolute path. */
  public static Optional<Path> topAbove(Path path) {
    for (Path folder = path; folder != null; folder = folder.getParent()) {
      if (isTop(folder)) {
        return Optional.of(folder);
      }
    }
    return Optional.empty();
  }

  static boolean isTop(Path folder) {
    return Files.exists(folder.resolve(GIT));
  }

  /** For a linked worktree, this is not its {@code .git}. */
  static Path gitFolderOf(Path top) {
    String link = GitFiles.text(top.resolve(GIT));
    String target = link.startsWith(LINK_PREFIX) ? link.substring(LINK_PREFIX.length()) : "";
    return FilePaths.real(GitFiles.resolve(top, target.strip()).orElse(top.resolve(GIT)));
  }

  /** The branch, or the start of the commit's hash if there is none. */
  public String branch() throws IOException {
    String head = firstLine(gitFolder.resolve("HEAD"));
    return head.startsWith(BRANCH)
        ? head.substring(BRANCH.length())
        : head.substring(0, Math.min(SHORT_HASH, head.length()));
  }

  /** A value that changes whenever the index does. */
  public String indexVersion() throws IOException {
    Path index = gitFolder.resolve("index");
    return Files.exists(index) ? Files.getLastModifiedTime(index) + " " + Files.size(index) : "";
  }

  /** A file as the index has it; empty if it is not tracked or git is not installed. */
  public Optional<Text> staged(Path file, Environment environment) throws IOException {
    Optional<String> git = Subprocess.locate(environment, "git");
    if (git.isEmpty()) {
      return Optional.empty();
    }
    // A repository's own configuration must not be able to start a program: no monitor, no fetch.
    var variables = new HashMap<>(environment.variables());
    variables.put("GIT_ALLOW_PROTOCOL", "");
    String name = ":0:" + FilePaths.slashed(root.relativize(file));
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
