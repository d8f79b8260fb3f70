package dev.jted.git;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What decides which files of a working tree git lists. The tree need not have a {@code .git}. */
final class RepositoryRules {

  final Map<String, String> environment;
  final boolean ignoresCase;

  /** The rules that hold before any {@code .gitignore}. */
  final IgnoreRules excludes;

  private final Path gitFolder;
  private final int hashSize;
  private @Nullable GitIndex index;

  RepositoryRules(Path top, Map<String, String> environment) {
    this.environment = environment;
    var repository = Repository.at(top);
    this.gitFolder = repository.gitFolder();
    var config = new GitConfig(repository, environment);
    this.ignoresCase = config.isOn("core.ignorecase");
    this.hashSize = config.get("extensions.objectformat").equals("sha256") ? 32 : 20;

    Optional<Path> personal = config.userFile(top, "core.excludesfile", "ignore");
    IgnoreRules none = IgnoreRules.NONE;
    IgnoreRules weakest = personal.isPresent() ? none.plus(personal.get(), 0, ignoresCase) : none;
    this.excludes = weakest.plus(repository.sharedFolder().resolve("info/exclude"), 0, ignoresCase);
  }

  /** Read on first use: only a path that the rules exclude has to be looked up. */
  synchronized GitIndex index() {
    if (index == null) {
      index = new GitIndex(gitFolder, hashSize);
    }
    return index;
  }
}
