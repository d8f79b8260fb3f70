package dev.jted.ui.browser;

import dev.jted.git.FileStatus;
import dev.jted.git.TreeStatus;
import dev.jted.system.Environment;
import dev.jted.task.Latest;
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
  private final Latest asking;

  StatusWatch(Workspace workspace, Runnable onAnswer) {
    this.workspace = workspace;
    this.onAnswer = onAnswer;
    this.asking = new Latest(workspace.tasks());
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

    if (!workspace.settings().get(Option.GIT_MARKS)) {
      status = null;
    } else {
      asking.whenFree(() -> asking.after(PAUSE_MILLIS, () -> ask(wanted)));
    }
  }

  void stop() {
    asking.cancel();
  }

  private void ask(Path wanted) {

    Environment environment = workspace.environment();
    // Without an answer there are no marks. Listing the changed files gives the reason.
    asking.compute(() -> TreeStatus.read(wanted, environment), this::answered, _ -> answered(null));
  }

  private void answered(@Nullable TreeStatus answer) {
    status = answer;
    onAnswer.run();
  }
}
