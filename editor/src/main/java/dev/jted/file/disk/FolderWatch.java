package dev.jted.file.disk;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import java.io.IOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/**
 * Tells when something may have changed in a set of folders. Each folder's nearest existing
 * ancestor is watched too, to see the folder itself come, go or be replaced.
 */
public final class FolderWatch implements AutoCloseable {
  /** How long a burst of changes gathers into one call. */
  private static final Duration GATHERING = Duration.ofMillis(40);

  private final Runnable onChange;
  private final ExecutorService registrar =
      Executors.newSingleThreadExecutor(Thread.ofPlatform().name("watch-set").daemon().factory());
  private volatile Set<Path> wanted = Set.of();

  // Guarded by this.
  private @Nullable WatchService service;
  private Set<WatchKey> folderKeys = Set.of();
  private Set<WatchKey> allKeys = Set.of();

  /**
   * Starts nothing until there is a folder to watch.
   *
   * @param onChange runs on a background thread; also once a new folder is being watched, because a
   *     change just before that would go unseen
   */
  public FolderWatch(Runnable onChange) {
    this.onChange = onChange;
  }

  /** Replaces the watched set, without waiting for the disk. */
  public void watch(Set<Path> folders) {
    if (!folders.equals(wanted) && !registrar.isShutdown()) {
      wanted = Set.copyOf(folders);
      registrar.execute(() -> update(Set.of()));
    }
  }

  @Override
  public synchronized void close() {
    registrar.shutdown();
    try {
      if (service != null) {
        service.close();
      }
    } catch (IOException e) {
      // Nothing was written, so nothing is lost.
    }
  }

  private void listen(WatchService events) {
    try {
      while (true) {
        var signalled = new HashSet<>(Set.of(events.take()));
        Thread.sleep(GATHERING);
        for (WatchKey key = events.poll(); key != null; key = events.poll()) {
          signalled.add(key);
        }
        var changed = new HashSet<WatchKey>();
        for (WatchKey key : signalled) {
          List<WatchEvent<?>> seen = key.pollEvents();
          if (!key.reset() || !seen.stream().allMatch(FolderWatch::isFromReading)) {
            changed.add(key);
          }
        }
        update(changed);
      }
    } catch (ClosedWatchServiceException | InterruptedException e) {
      // Closed.
    }
  }

  /** Git touches a split index whenever it reads it, and asking git must not ask for more. */
  private static boolean isFromReading(WatchEvent<?> event) {
    return event.kind().equals(ENTRY_MODIFY)
        && String.valueOf(event.context()).startsWith("sharedindex.");
  }

  private void update(Set<WatchKey> signalled) {
    if (registerAll(signalled)) {
      onChange.run();
    }
  }

  /** Whether a wanted folder was signalled, has appeared, or has gone. */
  private synchronized boolean registerAll(Set<WatchKey> signalled) {
    WatchService events = service();
    if (events == null) {
      return false;
    }
    var folders = new HashSet<Path>();
    wanted.forEach(folder -> folders.add(FilePaths.identity(folder)));
    var keys = new HashSet<WatchKey>();
    var inUse = new HashSet<WatchKey>();
    for (Path folder : folders) {
      registerAncestors(events, folder, folders, inUse);
      register(events, folder, folders).ifPresent(keys::add);
    }
    boolean changed = !keys.equals(folderKeys) || !Collections.disjoint(signalled, keys);
    inUse.addAll(keys);
    allKeys.stream().filter(key -> !inUse.contains(key)).forEach(WatchKey::cancel);
    allKeys = inUse;
    folderKeys = keys;
    return changed;
  }

  /** From the top down, so that a folder made meanwhile is either found or signalled. */
  private static void registerAncestors(
      WatchService events, Path folder, Set<Path> folders, Set<WatchKey> inUse) {
    Path parent = folder.getParent();
    if (parent != null) {
      if (!Files.isDirectory(parent)) {
        registerAncestors(events, parent, folders, inUse);
      }
      register(events, parent, folders).ifPresent(inUse::add);
    }
  }

  /** Gives the same key again for as long as the path leads to the same folder. */
  private static Optional<WatchKey> register(WatchService events, Path folder, Set<Path> folders) {
    try {
      return Optional.of(
          folders.contains(folder)
              ? folder.register(events, ENTRY_CREATE, ENTRY_DELETE, ENTRY_MODIFY)
              : folder.register(events, ENTRY_CREATE, ENTRY_DELETE));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Null once closed, or while the system has no watch to spare. */
  private @Nullable WatchService service() {
    if (registrar.isShutdown()) {
      return null;
    }
    if (service == null) {
      try {
        WatchService events = FileSystems.getDefault().newWatchService();
        Thread.ofPlatform().name("watch").daemon().start(() -> listen(events));
        service = events;
      } catch (IOException e) {
        return null;
      }
    }
    return service;
  }
}
