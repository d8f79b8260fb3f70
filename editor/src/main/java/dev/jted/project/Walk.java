package dev.jted.project;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.jted.git.IgnoreScope;
import dev.jted.task.Interrupts;
import dev.jted.task.ParallelJob;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SecureDirectoryStream;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Lists the files that git would, a folder at a time on every core, shallow folders first. The
 * consumer gets a file soon after it was looked up, when opening it is cheapest.
 */
final class Walk {
  /** A folder's files are shared among the threads in batches of about this many bytes. */
  private static final int BATCH_BYTES = 1 << 20;

  /** Opening a file takes as long as searching this many bytes. */
  private static final int BYTES_FOR_OPENING = 16 << 10;

  /**
   * @param prefix the way there from the start of the walk: empty, or ending in a slash
   */
  private record Folder(Path path, String prefix, IgnoreScope scope) {}

  private final Consumer<ProjectFile> files;
  private final Deque<Runnable> waiting = new ArrayDeque<>();
  private int unfinished;

  private Walk(Consumer<ProjectFile> files) {
    this.files = files;
  }

  /** Gives each file to a consumer on several threads. */
  static void run(Path start, IgnoreScope scope, Consumer<ProjectFile> files) {
    if (!Files.isDirectory(start)) {
      return; // Opening a FIFO, even as a folder, would block.
    }
    var walk = new Walk(files);
    walk.add(new Folder(start, "", scope));
    try (var job = ParallelJob.start("jted-walk", walk::work)) {
      job.await();
    }
  }

  private void work() {
    for (Runnable step = take(); step != null; step = take()) {
      step.run();
      finish();
    }
  }

  private void visit(Folder folder) {
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder.path)) {
      visit(folder, stream);
    } catch (IOException e) {
      // Like git, go on without what cannot be read.
    }
  }

  private void visit(Folder folder, DirectoryStream<Path> stream) {
    List<Path> children = list(stream);
    var names = new ArrayList<String>(children.size());
    for (Path child : children) {
      names.add(child.getFileName().toString());
    }
    IgnoreScope scope =
        folder.prefix.isEmpty() ? folder.scope : folder.scope.within(folder.path, names);
    var batch = new ArrayList<ProjectFile>();
    long bytes = 0;
    for (int i = 0; i < children.size(); i++) {
      Interrupts.check();
      Path child = children.get(i);
      String name = names.get(i);
      BasicFileAttributes kind = attributes(stream, child);
      if (kind == null || scope.ignores(name, kind.isDirectory())) {
        continue;
      }
      if (kind.isDirectory()) {
        add(new Folder(child, folder.prefix + name + "/", scope.enter(name)));
      } else if (kind.isRegularFile()) {
        batch.add(new ProjectFile(child, folder.prefix.concat(name), kind.size()));
        bytes += BYTES_FOR_OPENING + kind.size();
      }
      if (bytes >= BATCH_BYTES) {
        share(List.copyOf(batch));
        batch.clear();
        bytes = 0;
      }
    }
    give(batch);
  }

  private void give(List<ProjectFile> batch) {
    for (ProjectFile file : batch) {
      Interrupts.check();
      files.accept(file);
    }
  }

  private static List<Path> list(DirectoryStream<Path> stream) {
    var children = new ArrayList<Path>();
    try {
      for (Path child : stream) {
        children.add(child);
      }
    } catch (DirectoryIteratorException e) {
      // What was read until then still counts.
    }
    return children;
  }

  /** Asks the open folder where that is possible, which spares the system the way there. */
  private static @Nullable BasicFileAttributes attributes(
      DirectoryStream<Path> folder, Path child) {
    try {
      return folder instanceof SecureDirectoryStream<Path> open
          ? open.getFileAttributeView(
                  child.getFileName(), BasicFileAttributeView.class, NOFOLLOW_LINKS)
              .readAttributes()
          : Files.readAttributes(child, BasicFileAttributes.class, NOFOLLOW_LINKS);
    } catch (IOException e) {
      return null;
    }
  }

  private synchronized void add(Folder folder) {
    waiting.addLast(() -> visit(folder));
    unfinished++;
    notifyAll();
  }

  private synchronized void share(List<ProjectFile> batch) {
    waiting.addFirst(() -> give(batch));
    unfinished++;
    notifyAll();
  }

  private synchronized @Nullable Runnable take() {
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
