package dev.jted.workspace.servers;

import dev.jted.failure.Failures;
import dev.jted.failure.Refusal;
import dev.jted.lsp.LanguageServer;
import dev.jted.lsp.ServerCommand;
import dev.jted.lsp.ServerLog;
import dev.jted.lsp.ServerProcess;
import dev.jted.task.Job;
import dev.jted.task.Tasks;
import dev.jted.workspace.Workspace;
import dev.jted.workspace.locations.Location;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** One server for one project, through all its crashes and restarts. For the owner thread only. */
public final class ProjectServer {
  /** How often, at most, the owner takes a server's diagnostics and messages. */
  private static final long UPDATE_MILLIS = 40;

  private final Workspace workspace;
  private final Tasks tasks;
  private final Path root;
  private final ServerCommand command;
  private final ServerLog log = new ServerLog();
  private final List<ServedFile> files = new ArrayList<>();
  private final AtomicBoolean hasUpdates = new AtomicBoolean();
  private final Backoff backoff = new Backoff();
  private final DiskScan scan;
  private @Nullable LanguageServer server;
  private CompletableFuture<Boolean> ready = new CompletableFuture<>();
  private Job restarting = Job.NONE;

  /** This run's process, which a worker may still be starting; null between runs. */
  private @Nullable CompletableFuture<ServerProcess> process;

  private long startTime;
  private long readyAt;

  ProjectServer(Workspace workspace, Path root, ServerCommand command) {
    this.workspace = workspace;
    this.tasks = workspace.tasks();
    this.root = root;
    this.command = command;
    this.scan = new DiskScan(tasks, root);
    start();
  }

  public String name() {
    return command.name();
  }

  public Path root() {
    return root;
  }

  public String log() {
    return log.text();
  }

  /** Present from when it is ready until it ends. */
  public Optional<LanguageServer> server() {
    return Optional.ofNullable(server);
  }

  /**
   * Completes on the owner when it is ready, or fails with a {@link Refusal} if it is not running.
   */
  public CompletableFuture<Boolean> ready() {
    return ready.copy();
  }

  /** Refuses, with how it ended, if it is neither ready nor starting. */
  public void requireRunning() {
    if (ready.isCompletedExceptionally()) {
      throw new Refusal(String.valueOf(ready.exceptionNow().getMessage()));
    }
  }

  /** What it is doing, for the status line; empty while it rests. */
  public String activity() {
    String doing = server != null ? server.progress() : ready.isDone() ? "stopped" : "starting";
    // A narrow status line would have room for nothing but such a name.
    return doing.isEmpty() ? "" : name().replace("-language-server", "") + ": " + doing;
  }

  /** Schedules a scan for changed files that are not open, and reports them to the server. */
  public void scanDisk() {
    server().ifPresent(scan::request);
  }

  /** The problems of the files that are not open, at places that are only nearly right. */
  public Map<Path, List<Location>> problemsElsewhere() {
    return server().map(ReportedProblems::inClosedFiles).orElse(Map.of());
  }

  public void restart() {
    stop();
    backoff.reset();
    start();
  }

  boolean runs(Path otherRoot, ServerCommand other) {
    return root.equals(otherRoot) && command.equals(other);
  }

  long startTime() {
    return startTime;
  }

  boolean isUnused() {
    return files.isEmpty();
  }

  void add(ServedFile file) {
    files.add(file);
    flush();
    scanDisk();
  }

  void remove(ServedFile file) {
    files.remove(file);
    file.clearProblems();
    closeUnlessServed(file.path());
    scanDisk();
  }

  void closeUnlessServed(Path file) {
    if (server != null && files.stream().noneMatch(served -> served.path().equals(file))) {
      server.copies().close(file);
      server.diagnostics().forget(file);
    }
  }

  /** Sends what has been edited. */
  void flush() {
    LanguageServer running = server;
    if (running == null) {
      return;
    }
    boolean hasSent = false;
    for (ServedFile file : files) {
      hasSent |= file.send(running);
    }
    if (hasSent) {
      running.diagnostics().pull();
      scanDisk();
    }
  }

  void stop() {
    if (process != null) {
      var _ = process.thenAccept(ServerProcess::stop);
    }
    endRun(name() + " has stopped.");
  }

  @SuppressWarnings("ReferenceEquality") // A run is known by its future.
  private void start() {
    ready = new CompletableFuture<>();
    startTime = System.currentTimeMillis();
    var starting = CompletableFuture.supplyAsync(this::launch, tasks.workers());
    process = starting;
    Executor whileCurrent =
        task ->
            tasks.execute(
                () -> {
                  if (process == starting) {
                    task.run();
                  }
                });
    var _ =
        starting.whenCompleteAsync(
            (started, failure) -> {
              if (failure == null) {
                follow(started, whileCurrent);
              } else {
                String words = "Cannot start " + name() + ": " + Failures.cause(failure) + ".";
                endRun(words);
                workspace.notices().error(words);
              }
            },
            whileCurrent);
  }

  private ServerProcess launch() {
    try {
      return new ServerProcess(workspace.environment(), root, command, log, this::scheduleUpdates);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void follow(ServerProcess started, Executor whileCurrent) {
    var _ = started.ended().thenAcceptAsync(this::crashed, whileCurrent);
    var _ =
        started
            .ready()
            .thenRunAsync(
                () -> {
                  server = started.server();
                  readyAt = tasks.millis();
                  flush();
                  applyUpdates();
                  ready.complete(true);
                },
                whileCurrent);
  }

  private void crashed(String how) {
    log.add(name() + " " + how);
    backoff.noteCrash(server == null ? 0 : tasks.millis() - readyAt);
    String next =
        backoff.givesUp()
            ? "The palette can show its log, and restart it."
            : "It will be restarted.";
    String words = name() + " " + how + ". " + next;
    endRun(words);
    if (backoff.isFirst() || backoff.givesUp()) {
      workspace.notices().error(words);
    }
    if (!backoff.givesUp()) {
      restarting = tasks.after(backoff.delayMillis(), this::start);
    }
  }

  private void endRun(String words) {
    restarting.cancel();
    process = null;
    server = null;
    scan.reset();
    files.forEach(ServedFile::clearProblems);
    ready.completeExceptionally(new Refusal(words));
    ready = CompletableFuture.failedFuture(new Refusal(words));
  }

  /** Schedules {@link #applyUpdates}. Any thread may call this. */
  private void scheduleUpdates() {
    if (!hasUpdates.getAndSet(true)) {
      tasks.execute(() -> tasks.after(UPDATE_MILLIS, this::applyUpdates));
    }
  }

  private void applyUpdates() {
    hasUpdates.set(false);
    LanguageServer running = server;
    if (running == null) {
      return;
    }
    Set<Path> changed = running.diagnostics().takeChanged();
    files.stream()
        .filter(file -> changed.contains(file.path()))
        .forEach(file -> file.takeProblems(running));
    scan.followRegistrations(running);
    String complaint = running.takeComplaint();
    if (!complaint.isEmpty()) {
      workspace.notices().info(name() + ": " + complaint);
    }
  }
}
