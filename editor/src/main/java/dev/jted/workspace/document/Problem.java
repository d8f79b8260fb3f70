package dev.jted.workspace.document;

import dev.jted.text.Range;
import java.util.Locale;

/** A diagnostic: an error, warning or note from a language server about a span of text. */
public record Problem(Range range, Severity severity, String message) {
  /** How serious a problem is, from the worst down. */
  public enum Severity {
    ERROR,
    WARNING,
    NOTE;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The problem as {@code error: message}. */
  public String description() {
    return severity.label() + ": " + message;
  }

  /** The description on one line. */
  public String summary() {
    return description().replaceAll("[\\s\\h]+", " ");
  }

  public Problem at(Range moved) {
    return new Problem(moved, severity, message);
  }
}
