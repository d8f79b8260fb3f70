package dev.jted.workspace.servers;

import java.nio.file.Path;

/** Whether a buffer has a language server, and if not, why. */
public sealed interface ServerStatus
    permits ServedFile, ServerStatus.Unserved, ServerStatus.Untrusted {
  /** None, for a reason that is a sentence to the user. */
  record Unserved(String reason) implements ServerStatus {}

  /** One is at hand, but the user has not been asked about the project, or has said no. */
  record Untrusted(String server, Path root, boolean isRefused) implements ServerStatus {}
}
