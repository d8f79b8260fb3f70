package dev.jted.search;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What git knows about a working tree, read from its files. The tree need not have a {@code .git}.
 */
final class Repository {
  static final String GIT = ".git";

  private static final String LINK_PREFIX = "gitdir:";

  final Map<String, String> environment;
  final boolean ignoresCase;

  /** The rules that hold before any {@code .gitignore}. */
  final IgnoreRules excludes;

  private final Path gitFolder;
  private final int hashSize;
  private @Nullable GitIndex index;

  Repository(Path top, Map<String, String> environment) {
    this.environment = environment;
    this.gitFolder = gitFolder(top);
    // A linked worktree has its own index, and shares the rest.
    String common = GitFiles.text(gitFolder.resolve("commondir")).strip();
    Path shared = GitFiles.resolve(gitFolder, common).orElse(gitFolder);

    var config = new GitConfig(environment, top, isTop(top) ? gitFolder : null);
    config.read(shared.resolve("config"));
    if (config.isOn("extensions.worktreeconfig")) {
      config.read(gitFolder.resolve("config.worktree"));
    }
    this.ignoresCase = config.isOn("core.ignorecase");
    this.hashSize = config.get("extensions.objectformat").equals("sha256") ? 32 : 20;

    Optional<Path> personal = config.excludesFile(top);
    IgnoreRules none = IgnoreRules.NONE;
    IgnoreRules weakest = personal.isPresent() ? none.plus(personal.get(), 0, ignoresCase) : none;
    this.excludes = weakest.plus(shared.resolve("info/exclude"), 0, ignoresCase);
  }

  static boolean isTop(Path folder) {
    return Files.exists(folder.resolve(GIT));
  }

  /** The nearest folder with a {@code .git}, at or above an absolute path. */
  static Optional<Path> topAbove(Path path) {
    for (Path folder = path; folder != null; folder = folder.getParent()) {
      if (isTop(folder)) {
        return Optional.of(folder);
      }
    }
    return Optional.empty();
  }

  /** Read on first use: only a path that the rules exclude has to be looked up. */
  synchronized GitIndex index() {
    if (index == null) {
      index = new GitIndex(gitFolder, hashSize);
    }
    return index;
  }

  static Path gitFolder(Path top) {
    String link = GitFiles.text(top.resolve(GIT));
    String target = link.startsWith(LINK_PREFIX) ? link.substring(LINK_PREFIX.length()) : "";
    return Project.real(GitFiles.resolve(top, target.strip()).orElse(top.resolve(GIT)));
  }
}
