package dev.jted.workspace.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** The stored trust decisions for projects. An entry is "yes" or "no", a space, and the root. */
public final class TrustedProjects {
  private static final int MOST = 2000;

  private final StoredList list;

  public TrustedProjects(Path file) {
    this.list = new StoredList(file, MOST);
  }

  /** Whether a project is trusted; empty if the user has not been asked. */
  public Optional<Boolean> answerFor(Path root) {
    return list.entries().stream()
        .filter(entry -> isAbout(root, entry))
        .findFirst()
        .map(entry -> entry.startsWith("yes "));
  }

  public void remember(Path root, boolean isTrusted) throws IOException {
    list.add((isTrusted ? "yes " : "no ") + root, entry -> isAbout(root, entry));
  }

  private static boolean isAbout(Path root, String entry) {
    return entry.equals("yes " + root) || entry.equals("no " + root);
  }
}
