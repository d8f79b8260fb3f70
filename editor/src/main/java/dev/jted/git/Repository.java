package dev.jted.git;

import dev.jted.failure.Refusal;
import dev.jted.file.disk.Disk;
import dev.jted.file.disk.FilePaths;
import dev.jted.file.encoding.Format;
import dev.jted.system.Environment;
import dev.jted.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A git repository: its working tree, and the folder of its own files. */
public record Repository(Path root, Path gitFolder) {
  static final String GIT = ".git";
  private static final String LINK_PREFIX = "gitdir:";
  private static final String BRANCH = "ref: refs/heads/";
  private static final int SHORT_HASH = 7;

  /** What a repository has there that keeps its real HEAD in a reftable. */
  private static final String REFTABLE_HEAD = BRANCH + ".invalid";

  /** The repository that a file lies in. */
  public static Optional<Repository> of(Path file) {
    return topAbove(file).map(Repository::at);
  }

  /** The same, or else a refusal. */
  public static Repository holding(Path file) {
    return of(file)
        .orElseThrow(() -> new Refusal("Git does not track this file: it is in no repository."));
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

  /** The {@code .git} of a linked worktree or a submodule is a file that names the real folder. */
  static Repository at(Path top) {
    String link = GitFiles.text(top.resolve(GIT));
    String target = link.startsWith(LINK_PREFIX) ? link.substring(LINK_PREFIX.length()) : "";
    return new Repository(
        top, FilePaths.real(GitFiles.resolve(top, target.strip()).orElse(top.resolve(GIT))));
  }

  /** A linked worktree has its own index and HEAD, and shares the rest. */
  Path sharedFolder() {
    String common = GitFiles.text(gitFolder.resolve("commondir")).strip();
    return GitFiles.resolve(gitFolder, common).orElse(gitFolder).normalize();
  }

  /** The branch, or the start of the commit's hash if there is none; empty if HEAD does not say. */
  public String branch() throws IOException {
    String head = firstLine(gitFolder.resolve("HEAD"));
    if (head.startsWith(BRANCH)) {
      return head.equals(REFTABLE_HEAD) ? "" : head.substring(BRANCH.length());
    }
    return head.matches("[0-9a-f]{40,}") ? head.substring(0, SHORT_HASH) : "";
  }

  /** The folders of this repository that hold any of {@link #sources}. */
  public List<Path> folders(Path file) {
    var folders = new ArrayList<>(List.of(gitFolder, sharedFolder()));
    attributeFiles(file).forEach(source -> folders.add(Disk.folderOf(source)));
    return folders;
  }

  /** The files, present or not, that the answer of {@link #staged} depends on. */
  public List<Path> sources(Path file, Environment environment) {
    var config = new GitConfig(this, environment.variables());
    var sources = new ArrayList<>(config.sources());
    config.userFile(root, "core.attributesfile", "attributes").ifPresent(sources::add);
    sources.addAll(attributeFiles(file));
    sources.add(gitFolder.resolve("index"));
    return sources;
  }

  /**
   * A file as the index has it, for a buffer of this format.
   *
   * @throws Refusal with the reason, if there is nothing that the buffer could be compared with
   */
  public StagedFile staged(Path file, Format format, Environment environment) throws IOException {
    String name = FilePaths.slashed(root.relativize(file));
    return new IndexQuery(new GitProgram(root, environment), name).read(format);
  }

  private List<Path> attributeFiles(Path file) {
    var files = new ArrayList<>(List.of(sharedFolder().resolve("info/attributes")));
    for (Path folder = file.getParent();
        folder != null && folder.startsWith(root);
        folder = folder.getParent()) {
      files.add(folder.resolve(".gitattributes"));
    }
    return files;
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
