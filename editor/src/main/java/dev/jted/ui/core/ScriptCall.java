package dev.jted.ui.core;

import java.util.List;

/**
 * One step of a macro: a call to a function of the console's {@code editor}.
 *
 * @param flags the options that are true
 */
public record ScriptCall(String function, List<String> arguments, List<String> flags) {
  public static ScriptCall of(String function, String... arguments) {
    return new ScriptCall(function, List.of(arguments), List.of());
  }
}
