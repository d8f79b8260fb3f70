package dev.jted.workspace.document;

import dev.jted.text.Range;
import java.util.Locale;

/** Something that a language server finds wrong with a span of a text. */
public record Problem(Range range, Severity severity, String message) {
  /** From the worst down. */
  public enum Severity {
    ERROR,
    WARNING,
    NOTE;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** As {@code error: message}. */
  public String description() {
    return severity.label() + ": " + message;
  }

  /** The same on one line. */
  public String summary() {
    return description().replaceAll("[\\s\\h]+", " ");
  }

  public Problem at(Range moved) {
    return new Problem(moved, severity, message);
  }
}
