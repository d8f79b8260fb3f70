package dev.jted.ui.build;

import dev.jted.search.mentions.Mention;
import dev.jted.search.mentions.MentionReader;
import dev.jted.search.mentions.NamedFiles;
import dev.jted.system.BackgroundCommand;
import dev.jted.task.Tasks;
import dev.jted.workspace.locations.Location;
import dev.jted.workspace.locations.LocationList;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** One run of a build command. A thread reads its output, and the owner gets it in batches. */
final class BuildRun {
  private static final long BATCH_MILLIS = 50;

  /** How long output is awaited after the shell has ended: what it left may hold the pipe open. */
  private static final long LAST_OUTPUT_SECONDS = 2;

  final String typed;
  final OutputLog log = new OutputLog();

  private final Tasks tasks;
  private final BackgroundCommand command;
  private final BiConsumer<BuildRun, Mention> places;
  private final Queue<Mention> waiting = new ConcurrentLinkedQueue<>();
  private final AtomicBoolean isBatchDue = new AtomicBoolean();

  /** The locations found so far, since tools repeat errors in a summary. For the reading thread. */
  private final Set<Mention> seen = new HashSet<>();

  private @Nullable Integer status;
  private boolean isStopped;

  BuildRun(
      Tasks tasks, String typed, BackgroundCommand command, BiConsumer<BuildRun, Mention> places) {
    this.tasks = tasks;
    this.typed = typed;
    this.command = command;
    this.places = places;
  }

  /** Starts to read. The places, and then {@code ended}, reach the owner's thread. */
  @SuppressWarnings("ThreadPriorityCheck") // Only the speed of the echo depends on it.
  void follow(Path folder, AnsiStyles styles, Runnable ended) {
    var mentions = new MentionReader(NamedFiles.ofCommand(folder, typed), this::take);
    var drained = new CompletableFuture<Boolean>();
    Thread.ofPlatform()
        .daemon()
        .name("output")
        .priority(Thread.MIN_PRIORITY)
        .start(
            () -> {
              read(mentions, styles);
              drained.complete(true);
            });
    var _ =
        command
            .status()
            .thenCompose(
                code ->
                    drained
                        .completeOnTimeout(false, LAST_OUTPUT_SECONDS, TimeUnit.SECONDS)
                        .thenApply(_ -> code))
            .thenAccept(code -> tasks.execute(() -> end(code, ended)));
  }

  boolean isRunning() {
    return status == null;
  }

  boolean hasFailed() {
    return status != null && status != 0 && !isStopped;
  }

  String state() {
    if (status == null) {
      return isStopped ? "stopping…" : "running…";
    }
    return isStopped ? "stopped" : (status == 0 ? "done" : "failed") + ", status " + status;
  }

  void stop() {
    if (isRunning()) {
      isStopped = true;
      command.stop();
    }
  }

  private void end(int code, Runnable ended) {
    status = code;
    deliver();
    ended.run();
  }

  private void read(MentionReader mentions, AnsiStyles styles) {
    var decoder =
        new OutputDecoder(
            styles,
            line -> {
              log.add(line);
              if (seen.size() <= LocationList.MOST) {
                mentions.read(line.text());
              }
            });
    var chunk = new byte[1 << 16];
    try (InputStream in = command.output()) {
      for (int count; (count = in.read(chunk)) >= 0; ) {
        decoder.accept(chunk, count);
        log.endWith(decoder.unfinished());
        if (in.available() == 0) {
          mentions.flush();
        }
        announce();
      }
    } catch (IOException closed) {
      // The command is over, and its status tells how.
    }
    decoder.finish();
    mentions.flush();
    announce();
  }

  private void take(Mention mention) {
    String label = Location.withMessage(mention.place(), mention.message()).label();
    var brief = new Mention(mention.file(), mention.place(), label, 0, 0);
    if (seen.add(brief)) {
      waiting.add(brief);
    }
  }

  /** Schedules a batch, so that fast output costs the owner only one task and frame a batch. */
  private void announce() {
    if (isBatchDue.compareAndSet(false, true)) {
      CompletableFuture.delayedExecutor(BATCH_MILLIS, TimeUnit.MILLISECONDS, tasks)
          .execute(this::deliver);
    }
  }

  private void deliver() {
    isBatchDue.set(false);
    for (Mention mention; (mention = waiting.poll()) != null; ) {
      places.accept(this, mention);
    }
  }
}
