package dev.jted.search;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;

/**
 * Git's view from inside one folder.
 *
 * @param prefix the way there from the repository's top, {@linkplain GitFiles#asBytes as bytes}:
 *     empty, or ending in a slash
 * @param excluded whether this folder or one above is excluded, so that no rule can bring a file
 *     back and only tracked ones count
 */
record Scope(Repository repository, String prefix, IgnoreRules rules, boolean excluded) {
  static final String IGNORE_FILE = ".gitignore";

  /** The view from any folder. Outside a repository, the folder is taken for the top of one. */
  static Scope of(Path folder, Map<String, String> environment) {
    Path real = Project.real(folder);
    Path reached = Repository.topAbove(real).orElse(real);
    Scope scope = atTop(reached, environment).withIgnoreFileOf(reached);
    for (int depth = reached.getNameCount(); depth < real.getNameCount(); depth++) {
      reached = reached.resolve(real.getName(depth));
      scope = scope.enter(real.getName(depth).toString()).withIgnoreFileOf(reached);
    }
    return scope;
  }

  static Scope atTop(Path top, Map<String, String> environment) {
    var repository = new Repository(top, environment);
    return new Scope(repository, "", repository.excludes, false);
  }

  /** The view from a child folder, before its own ignore file is read. */
  Scope enter(String name) {
    String path = prefix + GitFiles.asBytes(name);
    return new Scope(repository, path + "/", rules, excludes(name, path, true));
  }

  Scope withIgnoreFileOf(Path folder) {
    Path file = folder.resolve(IGNORE_FILE);
    if (excluded || !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return this;
    }
    IgnoreRules more = rules.plus(file, prefix.length(), repository.ignoresCase);
    return new Scope(repository, prefix, more, false);
  }

  /** Whether git would list nothing at or below a child of this folder. */
  boolean ignores(String name, boolean isFolder) {
    String path = prefix + GitFiles.asBytes(name);
    if (!excludes(name, path, isFolder)) {
      return false;
    }
    return isFolder ? !repository.index().tracksWithin(path) : !repository.index().tracks(path);
  }

  private boolean excludes(String name, String path, boolean isFolder) {
    return excluded || name.equals(Repository.GIT) || rules.exclude(path, isFolder);
  }
}
