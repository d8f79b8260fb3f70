package dev.jted.app.doctor;

import static java.util.stream.Collectors.joining;

import dev.jted.system.Environment;
import dev.jted.terminal.screen.ColourDepth;
import dev.jted.ui.editing.Clipboard;
import dev.jted.workspace.settings.Option;
import dev.jted.workspace.settings.Settings;
import java.util.Optional;
import java.util.stream.Stream;

/** The terminal, its colours and the clipboard, as the environment describes them. */
record TerminalChecks(Environment environment, Findings findings) {
  void run(Settings settings) {
    findings.fact(
        "terminal",
        "TERM="
            + environment.value("TERM")
            + Stream.of("COLORTERM", "TERM_PROGRAM", "TERM_PROGRAM_VERSION", "JTED_TERMINAL")
                .filter(environment::has)
                .map(name -> " " + name + "=" + environment.value(name))
                .collect(joining())
            + (environment.has("STY") ? ", in screen" : "")
            + (environment.has("TMUX") ? ", in tmux" : "")
            + (environment.has("SSH_CONNECTION") ? ", over SSH" : ""));
    findings.fact("terminal", "to try a key: Ctrl+E, \"Show what each key arrives as\"");
    if (environment.value("TERM").equals("dumb")) {
      findings.mend("TERM is dumb. The editor needs a terminal that understands xterm's codes.");
    }
    checkTmux("extended-keys", "off", "or Ctrl+Shift+Z arrives as Ctrl+Z");
    findings.fact("colours", colours());
    findings.fact("clipboard", clipboard(settings));
  }

  private String colours() {
    ColourDepth depth = ColourDepth.of(environment.variables());
    if (depth == ColourDepth.SIXTEEN && !environment.has("JTED_COLORS")) {
      findings.mend("If the terminal has more than 16 colours, set JTED_COLORS to 256 or true.");
    }
    return switch (depth) {
      case NONE -> "none, by NO_COLOR";
      case SIXTEEN -> "16";
      case INDEXED -> "256; JTED_COLORS=true asks for more";
      case TRUE -> "true colour";
    };
  }

  private String clipboard(Settings settings) {
    if (!settings.get(Option.SYSTEM_CLIPBOARD)) {
      return "jted's own, by system-clipboard in the settings";
    }
    Optional<String> program = Clipboard.desktopProgram(environment);
    if (program.isPresent()) {
      return program.get() + ", and the terminal's (OSC 52)";
    }
    if (environment.has("WAYLAND_DISPLAY") || environment.has("DISPLAY")) {
      String wanted = environment.has("WAYLAND_DISPLAY") ? "wl-clipboard" : "xclip";
      findings.mend("Install " + wanted + " for Ctrl+V to paste from other programs.");
    }
    checkTmux("set-clipboard", "off|external", "or a copy stays inside jted");
    return "copies go to the terminal (OSC 52); paste with the terminal's own key";
  }

  private void checkTmux(String option, String wrongValues, String otherwise) {
    if (environment.has("TMUX")
        && Probe.output(environment, "tmux", "show-options", "-sv", option)
            .filter(value -> value.matches(wrongValues))
            .isPresent()) {
      findings.mend("Put \"set -s " + option + " on\" in ~/.tmux.conf, " + otherwise + ".");
    }
  }
}
