package dev.jted.scripting;

import static java.util.Objects.requireNonNullElse;

import java.util.regex.Pattern;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.SourceSection;
import org.jspecify.annotations.Nullable;

/** Reads the engine's exceptions for what a user needs: one line, and a place in their script. */
final class Faults {
  static final String OUT_OF_MEMORY = "The script used too much memory and was stopped";

  private static final int LONGEST_MESSAGE = 1000;
  private static final Pattern PLACE = Pattern.compile("^SyntaxError: .*?:\\d+:\\d+ ");

  private Faults() {}

  static String message(PolyglotException fault) {
    if (isOutOfMemory(fault)) {
      return OUT_OF_MEMORY;
    }
    if (fault.isResourceExhausted()) {
      return "RangeError: Maximum call stack size exceeded";
    }
    String message = requireNonNullElse(fault.getMessage(), "");
    if (fault.isSyntaxError()) {
      String first = message.lines().findFirst().orElse("");
      message = PLACE.matcher(first).replaceFirst("SyntaxError: ");
    }
    if (message.length() > LONGEST_MESSAGE) {
      message = message.substring(0, LONGEST_MESSAGE) + "…";
    }
    return message.isBlank() ? "The script threw an empty value" : message.replaceAll("\\R", " ");
  }

  static boolean isOutOfMemory(PolyglotException fault) {
    return fault.isResourceExhausted()
        && !requireNonNullElse(fault.getMessage(), "").contains("tack");
  }

  /** The innermost place in code that the user wrote. */
  static @Nullable SourceSection place(PolyglotException fault) {
    if (isUsers(fault.getSourceLocation())) {
      return fault.getSourceLocation();
    }
    for (var frame : fault.getPolyglotStackTrace()) {
      if (frame.isGuestFrame() && isUsers(frame.getSourceLocation())) {
        return frame.getSourceLocation();
      }
    }
    return null;
  }

  private static boolean isUsers(@Nullable SourceSection section) {
    if (section == null || !section.isAvailable()) {
      return false;
    }
    String name = section.getSource().getName();
    // The engine names its own sources, such as the text given to eval, in angle brackets.
    return !name.startsWith(Sandbox.OURS)
        && !name.startsWith("<")
        && !section.getSource().isInternal();
  }
}
