package dev.jted.git;

import dev.jted.file.disk.FilePaths;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Git's view from inside one folder.
 *
 * @param prefix the way there from the repository's top, {@linkplain GitFiles#asBytes as bytes}:
 *     empty, or ending in a slash
 * @param excluded whether this folder or one above is excluded, so that no rule can bring a file
 *     back and only tracked ones count
 */
public record IgnoreScope(
    RepositoryRules repository, String prefix, IgnoreRules rules, boolean excluded) {
  private static final String IGNORE_FILE = ".gitignore";

  /** No file has this name, so a rule that covers it is one for every file. */
  private static final String ANY_NAME = "\0\0\0\0\0\0\0\0";

  /**
   * The view from any folder. Outside a repository, the folder is taken for the top of one. So is
   * the project's folder, if the repository around it {@linkplain #isLeftOut leaves it out}.
   */
  public static IgnoreScope of(Path folder, Path project, Map<String, String> environment) {
    Path real = FilePaths.real(folder);
    Path start = FilePaths.real(project);
    boolean startsAnew =
        real.startsWith(start)
            && Repository.topAbove(real).equals(Repository.topAbove(start))
            && isLeftOut(start, environment);
    Path top = startsAnew ? start : Repository.topAbove(real).orElse(real);
    return descend(top, real, environment).withIgnoreFileOf(real);
  }

  /**
   * Whether the repository around a folder has no use for it, as when a home folder is a repository
   * that ignores everything.
   */
  public static boolean isLeftOut(Path folder, Map<String, String> environment) {
    Path real = FilePaths.real(folder);
    Path top = Repository.topAbove(real).orElse(real);
    if (top.equals(real) || real.startsWith(top.resolve(Repository.GIT))) {
      return false;
    }
    IgnoreScope scope = descend(top, real, environment);
    String path = scope.prefix.substring(0, scope.prefix.length() - 1);
    return scope.excluded
        || (scope.ignores(ANY_NAME, false) && !scope.repository.index().tracksWithin(path));
  }

  /** The view from a folder, before its own ignore file is read. */
  private static IgnoreScope descend(Path top, Path folder, Map<String, String> environment) {
    IgnoreScope scope = atTop(top, environment);
    Path reached = top;
    for (int depth = top.getNameCount(); depth < folder.getNameCount(); depth++) {
      scope = scope.withIgnoreFileOf(reached).enter(folder.getName(depth).toString());
      reached = reached.resolve(folder.getName(depth));
    }
    return scope;
  }

  private static IgnoreScope atTop(Path top, Map<String, String> environment) {
    var repository = new RepositoryRules(top, environment);
    return new IgnoreScope(repository, "", repository.excludes, false);
  }

  /** The view from a child folder, before its own ignore file is read. */
  public IgnoreScope enter(String name) {
    String path = prefix + GitFiles.asBytes(name);
    return new IgnoreScope(repository, path + "/", rules, excludes(name, path, true));
  }

  /**
   * This view once the folder's entries are known. A submodule, or any repository within another,
   * goes by its own rules alone.
   */
  public IgnoreScope within(Path folder, List<String> names) {
    IgnoreScope scope =
        names.contains(Repository.GIT) ? atTop(folder, repository.environment) : this;
    return names.contains(IGNORE_FILE) ? scope.withIgnoreFileOf(folder) : scope;
  }

  private IgnoreScope withIgnoreFileOf(Path folder) {
    Path file = folder.resolve(IGNORE_FILE);
    if (excluded || !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return this;
    }
    IgnoreRules more = rules.plus(file, prefix.length(), repository.ignoresCase);
    return new IgnoreScope(repository, prefix, more, false);
  }

  /** Whether git would list nothing at or below a child of this folder. */
  public boolean ignores(String name, boolean isFolder) {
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
