package dev.jted.project;

import dev.jted.git.IgnoreScope;
import dev.jted.git.Repository;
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

  /**
   * The nearest folder with a {@code .git} at or above a path, else the working folder. A working
   * folder that its repository ignores is a project of its own.
   */
  public static Path root(Path fileOrFolder, Path workingFolder) {
    Path start = workingFolder.resolve(fileOrFolder).toAbsolutePath().normalize();
    return Repository.topAbove(start)
        .filter(top -> !leavesOut(top, workingFolder))
        .orElse(workingFolder);
  }

  private static boolean leavesOut(Path top, Path folder) {
    return Repository.topAbove(folder).equals(Optional.of(top))
        && IgnoreScope.isLeftOut(folder, System.getenv());
  }

  /**
   * Gives every regular file below a folder that git would list to a consumer, from several threads
   * at once, and returns when all are given. Links are not followed, and what cannot be read is
   * left out.
   */
  public static void walk(Path folder, Consumer<ProjectFile> files) {
    Walk.run(folder, IgnoreScope.of(folder, folder, System.getenv()), files);
  }

  /** The files of {@link #walk}, sorted. */
  public static List<Path> files(Path folder) {
    return files(folder, folder);
  }

  /** The same for a folder as seen from a project, which may ignore all of it. */
  public static List<Path> files(Path folder, Path project) {
    List<Path> files = Collections.synchronizedList(new ArrayList<>());
    Walk.run(
        folder, IgnoreScope.of(folder, project, System.getenv()), file -> files.add(file.path()));
    files.sort(null);
    return List.copyOf(files);
  }

  /** Tells whether a direct child of the folder is ignored. {@code .git} is. */
  public static Predicate<Path> ignored(Path folder, Path project) {
    IgnoreScope scope = IgnoreScope.of(folder, project, System.getenv());
    return child -> {
      Path name = child.getFileName();
      boolean isFolder = Files.isDirectory(folder.resolve(name), LinkOption.NOFOLLOW_LINKS);
      return scope.ignores(name.toString(), isFolder);
    };
  }
}
