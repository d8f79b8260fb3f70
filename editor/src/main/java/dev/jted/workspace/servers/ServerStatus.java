package dev.jted.workspace.servers;

import java.nio.file.Path;

/** Whether a buffer has a language server, and if not, why. */
public sealed interface ServerStatus
    permits ServedFile, ServerStatus.Unserved, ServerStatus.Untrusted {
  /** No server, with the reason as a sentence for the user. */
  record Unserved(String reason) implements ServerStatus {}

  /** A server is installed, but the user has not been asked about the project, or has said no. */
  record Untrusted(String server, Path root, boolean isRefused) implements ServerStatus {}
}
