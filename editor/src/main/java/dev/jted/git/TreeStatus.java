package dev.jted.git;

import dev.jted.failure.Refusal;
import dev.jted.file.disk.FilePaths;
import dev.jted.system.Environment;
import dev.jted.text.Utf8;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** What {@code git status} says of the files in and below a folder, by their paths through it. */
public final class TreeStatus {
  private final Path folder;
  private final Repository repository;

  /** The folder from the top of the working tree, with a slash at its end unless it is empty. */
  private final String prefix;

  private final Map<Path, FileStatus> files = new TreeMap<>();
  private final Map<Path, FileStatus> folders = new HashMap<>();

  private TreeStatus(Path folder) {
    Path real = FilePaths.identity(folder);
    this.folder = folder;
    this.repository =
        Repository.of(real).orElseThrow(() -> new Refusal("This project is in no git repository."));
    String name = FilePaths.slashed(repository.root().relativize(real));
    this.prefix = name.isEmpty() ? "" : name + "/";
  }

  /**
   * Asks git, which can take seconds in a large tree.
   *
   * @throws Refusal with the reason, if git has no answer
   */
  public static TreeStatus read(Path folder, Environment environment) throws IOException {
    var status = new TreeStatus(folder);
    // Git would look into a submodule by running itself there, under the submodule's settings.
    for (String entry :
        status
            .git(environment)
            .fields(
                "status",
                "--porcelain",
                "-z",
                "--no-renames",
                "--untracked-files=all",
                "--ignore-submodules=dirty",
                "--",
                "./" + status.prefix)) {
      FileStatus kind = FileStatus.of(entry.substring(0, 2));
      status.pathOf(entry.substring(3)).ifPresent(file -> status.add(file, kind));
    }
    return status;
  }

  /** In order of their paths. */
  public Map<Path, FileStatus> files() {
    return Collections.unmodifiableMap(files);
  }

  /** The status of a file, or the most pressing one within a folder. */
  public Optional<FileStatus> of(Path path) {
    return Optional.ofNullable(files.getOrDefault(path, folders.get(path)));
  }

  /** Where staging and committing show. */
  public Path gitFolder() {
    return repository.gitFolder();
  }

  /** Asks git for the first line, from 0, at which each modified text differs from the commit. */
  public Map<Path, Integer> firstChanges(Environment environment) throws IOException {
    var lines = new HashMap<Path, Integer>();
    try {
      byte[] patch =
          git(environment)
              .output(
                  "diff-index",
                  "--unified=0",
                  "--diff-filter=M",
                  "--no-prefix",
                  "--no-ext-diff",
                  "--no-textconv",
                  "--ignore-submodules",
                  "HEAD",
                  "--",
                  "./" + prefix);
      PatchHeaders.firstLines(Utf8.decode(patch))
          .forEach((name, line) -> pathOf(name).ifPresent(file -> lines.put(file, line)));
    } catch (Refusal noPatch) {
      // There is no commit yet, or a partial clone lacks its files.
    }
    return lines;
  }

  private GitProgram git(Environment environment) throws IOException {
    return new GitProgram(repository.root(), environment).withoutFilters();
  }

  private Optional<Path> pathOf(String name) {
    return name.startsWith(prefix)
        ? GitFiles.resolve(folder, name.substring(prefix.length()))
        : Optional.empty();
  }

  private void add(Path file, FileStatus status) {
    files.put(file, status);
    for (Path above = file.getParent();
        above != null && above.startsWith(folder);
        above = above.getParent()) {
      folders.merge(above, status, (a, b) -> a.compareTo(b) < 0 ? a : b);
    }
  }
}
