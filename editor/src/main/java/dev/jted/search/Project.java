package dev.jted.search;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Which files belong to a project: those that git would list, found without running it. JGit is not
 * used because opening an index with it runs git, probes the file system and writes a settings
 * file.
 */
public final class Project {
  private Project() {}

  /** The nearest folder with a {@code .git} at or above a path, else the working folder. */
  public static Path root(Path fileOrFolder, Path workingFolder) {
    Path start = workingFolder.resolve(fileOrFolder).toAbsolutePath().normalize();
    return Repository.topAbove(start).orElse(workingFolder);
  }

  /**
   * Gives every regular file below a folder that git would list to a consumer, from several threads
   * at once, and returns when all are given. Each path starts with the folder as it was passed.
   * Links are not followed, and what cannot be read is left out.
   */
  public static void walk(Path folder, Consumer<Path> files) {
    Walk.run(folder, System.getenv(), (path, _) -> files.accept(path));
  }

  /** The files of {@link #walk}, sorted. */
  public static List<Path> files(Path folder) {
    List<Path> files = Collections.synchronizedList(new ArrayList<>());
    walk(folder, files::add);
    files.sort(null);
    return List.copyOf(files);
  }

  /** Tells whether a direct child of the folder is ignored. {@code .git} is. */
  public static Predicate<Path> ignored(Path folder) {
    Scope scope = Scope.of(folder, System.getenv());
    return child -> {
      Path name = child.getFileName();
      boolean isFolder = Files.isDirectory(folder.resolve(name), LinkOption.NOFOLLOW_LINKS);
      return scope.ignores(name.toString(), isFolder);
    };
  }

  /** An absolute path with no links in it, as far as it exists. */
  static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      Path absolute = path.toAbsolutePath().normalize();
      Path parent = absolute.getParent();
      return parent == null ? absolute : real(parent).resolve(absolute.getFileName());
    }
  }

  /** The nearest folder with a {@code .git}, at or above an absolute path. */
  public static Optional<Path> repositoryAbove(Path path) {
    return Repository.topAbove(path);
  }

  /**
   * Where a repository keeps its own files, which for a linked worktree is not its {@code .git}.
   */
  public static Path gitFolder(Path repository) {
    return Repository.gitFolder(repository);
  }

  /** A relative path as git and search results spell it, with {@code /} on every system. */
  public static String name(Path relative) {
    return GitFiles.slashed(relative);
  }
}
