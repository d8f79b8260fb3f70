package dev.jted.git;

import dev.jted.file.disk.FilePaths;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The settings that git would use in a repository: the system's, the user's and its own. */
final class GitConfig {
  private static final int MAX_INCLUDE_DEPTH = 10;

  private final Map<String, String> values = new HashMap<>();
  private final List<Path> sources = new ArrayList<>();
  private final Map<String, String> environment;
  private final @Nullable Path gitFolder;

  /** The working tree need not have a {@code .git}. */
  GitConfig(Repository repository, Map<String, String> environment) {
    Path top = repository.root();
    this.environment = environment;
    this.gitFolder = Repository.isTop(top) ? repository.gitFolder() : null;
    if (!isTrue(environment.getOrDefault("GIT_CONFIG_NOSYSTEM", ""))) {
      read(top, environment.getOrDefault("GIT_CONFIG_SYSTEM", "/etc/gitconfig"), 0);
    }
    String global = environment.get("GIT_CONFIG_GLOBAL");
    for (String file :
        global != null ? List.of(global) : List.of(userFolder() + "config", "~/.gitconfig")) {
      read(top, file, 0);
    }
    read(repository.sharedFolder().resolve("config"), 0);
    if (isOn("extensions.worktreeconfig")) {
      read(repository.gitFolder().resolve("config.worktree"), 0);
    }
  }

  /** The value of a lower-case key such as {@code core.ignorecase}; empty if it is not set. */
  String get(String key) {
    return values.getOrDefault(key, "");
  }

  boolean isOn(String key) {
    return isTrue(get(key));
  }

  /** The file that a key names, or else the one of this name in the user's git folder. */
  Optional<Path> userFile(Path top, String key, String name) {
    return GitFiles.resolve(top, withHome(values.getOrDefault(key, userFolder() + name)));
  }

  /** The files that the settings were looked for in. */
  List<Path> sources() {
    return sources;
  }

  static boolean isTrue(String value) {
    return List.of("true", "yes", "on", "1").contains(value.toLowerCase(Locale.ROOT));
  }

  private String userFolder() {
    String configured = environment.getOrDefault("XDG_CONFIG_HOME", "");
    return (configured.isEmpty() ? "~/.config" : configured) + "/git/";
  }

  private String withHome(String path) {
    String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
    return path.startsWith("~/") ? home + path.substring(1) : path;
  }

  private void read(Path base, String name, int depth) {
    Optional<Path> file = GitFiles.resolve(base, withHome(name));
    if (file.isPresent() && depth <= MAX_INCLUDE_DEPTH) {
      read(file.get(), depth);
    }
  }

  private void read(Path file, int depth) {
    sources.add(file);
    Path folder = file.resolveSibling("");
    for (var entries = new ConfigEntries(GitFiles.text(file)); entries.next(); ) {
      String key = entries.key();
      values.put(key, entries.value());
      if (key.equals("include.path") || isMetInclude(key, folder)) {
        read(folder, entries.value(), depth + 1);
      }
    }
  }

  private boolean isMetInclude(String key, Path configFolder) {
    int colon = key.indexOf(':');
    if (gitFolder == null || !key.startsWith("includeif.") || !key.endsWith(".path") || colon < 0) {
      return false;
    }
    String kind = key.substring("includeif.".length(), colon);
    String pattern = withHome(key.substring(colon + 1, key.lastIndexOf('.')));
    pattern += pattern.endsWith("/") ? "**" : "";
    if (kind.equals("onbranch")) {
      String head = GitFiles.text(gitFolder.resolve("HEAD")).strip();
      return new Wildcard("ref: refs/heads/" + pattern, false).matches(head, 0);
    }
    if (pattern.startsWith("./")) {
      pattern = FilePaths.slashed(configFolder) + pattern.substring(1);
    }
    var place =
        new Wildcard(pattern.startsWith("/") ? pattern : "**/" + pattern, kind.endsWith("/i"));
    return kind.startsWith("gitdir") && place.matches(FilePaths.slashed(gitFolder), 0);
  }
}
