package dev.jted.ui.browser;

import dev.jted.git.FileStatus;
import dev.jted.git.TreeStatus;
import dev.jted.system.Environment;
import dev.jted.task.Job;
import dev.jted.workspace.Workspace;
import dev.jted.workspace.settings.Option;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Keeps git's status of the browsed folder, asked for in the background. A change on the disk lets
 * a running query finish, or a busy folder would never get an answer.
 */
final class StatusWatch {
  private static final long PAUSE_MILLIS = 100;

  private final Workspace workspace;
  private final Runnable onAnswer;
  private @Nullable Path folder;
  private @Nullable TreeStatus status;
  private @Nullable Job asking;
  private boolean isStale;

  StatusWatch(Workspace workspace, Runnable onAnswer) {
    this.workspace = workspace;
    this.onAnswer = onAnswer;
  }

  Optional<FileStatus> of(Path path) {
    return status == null ? Optional.empty() : status.of(path);
  }

  Optional<Path> gitFolder() {
    return status == null ? Optional.empty() : Optional.of(status.gitFolder());
  }

  /** Asks about a folder soon. What is known stays until the answer comes. */
  void refresh(Path wanted) {
    if (!wanted.equals(folder)) {
      stop();
      folder = wanted;
    }
    isStale = true;
    if (!workspace.settings().get(Option.GIT_MARKS)) {
      status = null;
    } else if (asking == null) {
      asking = workspace.tasks().after(PAUSE_MILLIS, () -> ask(wanted));
    }
  }

  void stop() {
    if (asking != null) {
      asking.cancel();
      asking = null;
    }
  }

  private void ask(Path wanted) {
    isStale = false;
    Environment environment = workspace.environment();
    // Without an answer there are no marks. Listing the changed files gives the reason.
    asking =
        workspace
            .tasks()
            .background(
                () -> TreeStatus.read(wanted, environment),
                answer -> answered(wanted, answer),
                _ -> answered(wanted, null));
  }

  private void answered(Path wanted, @Nullable TreeStatus answer) {
    asking = null;
    status = answer;
    onAnswer.run();
    if (isStale) {
      refresh(wanted);
    }
  }
}
