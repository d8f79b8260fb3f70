package dev.jted.project;

import dev.jted.git.IgnoreScope;
import dev.jted.task.Interrupts;
import dev.jted.task.ParallelJob;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Lists the files that git would, a folder at a time on every core, shallow folders first. */
final class Walk {
  /**
   * @param prefix the way there from the start of the walk: empty, or ending in a slash
   */
  private record Folder(Path path, String prefix, IgnoreScope scope) {}

  private final BiConsumer<Path, String> files;
  private final Deque<Folder> waiting = new ArrayDeque<>();
  private int unfinished;

  private Walk(BiConsumer<Path, String> files) {
    this.files = files;
  }

  /** Gives each file, with its name relative to the start, to a consumer on several threads. */
  static void run(Path start, IgnoreScope scope, BiConsumer<Path, String> files) {
    var walk = new Walk(files);
    walk.add(new Folder(start, "", scope));
    try (var job = ParallelJob.start("jted-walk", walk::work)) {
      job.await();
    }
  }

  private void work() {
    for (Folder folder = take(); folder != null; folder = take()) {
      visit(folder);
      finish();
    }
  }

  private void visit(Folder folder) {
    List<Path> children = list(folder.path);
    var names = new ArrayList<String>(children.size());
    for (Path child : children) {
      names.add(child.getFileName().toString());
    }
    IgnoreScope scope =
        folder.prefix.isEmpty() ? folder.scope : folder.scope.within(folder.path, names);
    for (int i = 0; i < children.size(); i++) {
      Interrupts.check();
      Path child = children.get(i);
      String name = names.get(i);
      BasicFileAttributes kind = attributes(child);
      if (kind == null || scope.ignores(name, kind.isDirectory())) {
        continue;
      }
      if (kind.isDirectory()) {
        add(new Folder(child, folder.prefix + name + "/", scope.enter(name)));
      } else if (kind.isRegularFile()) {
        files.accept(child, folder.prefix.concat(name));
      }
    }
  }

  private static List<Path> list(Path folder) {
    var children = new ArrayList<Path>();
    if (!Files.isDirectory(folder)) {
      return children; // Opening a FIFO, even as a folder, would block.
    }
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
      for (Path child : stream) {
        children.add(child);
      }
    } catch (IOException | DirectoryIteratorException e) {
      // Like git, go on without what cannot be read.
    }
    return children;
  }

  private static @Nullable BasicFileAttributes attributes(Path path) {
    try {
      return Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    } catch (IOException e) {
      return null;
    }
  }

  private synchronized void add(Folder folder) {
    waiting.add(folder);
    unfinished++;
    notifyAll();
  }

  private synchronized @Nullable Folder take() {
    try {
      while (waiting.isEmpty() && unfinished > 0) {
        wait();
      }
    } catch (InterruptedException e) {
      throw Interrupts.cancelled();
    }
    return waiting.poll();
  }

  private synchronized void finish() {
    if (--unfinished == 0) {
      notifyAll();
    }
  }
}
