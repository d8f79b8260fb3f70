package dev.jted.uitests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;

/** {@code jted --doctor}. */
class DoctorTest {
  @RegisterExtension final Sandbox box = new Sandbox();

  private String report() {
    return box.run("--doctor").succeeded();
  }

  /** Puts a script first on the PATH. */
  private void program(String name, String script) {
    box.write("tools/" + name, "#!/bin/sh\n" + script + "\n").runShell("chmod +x tools/*");
    box.env("PATH", box.path("tools") + ":" + System.getenv("PATH"));
  }

  @Test
  void aSoundInstallationIsDescribedAndNothingIsWritten() {
    assertThat(report())
        .contains(Packaged.VERSION, Runtime.version().toString(), "TERM=xterm-256color")
        .contains("true colour", "no such file", Packaged.CACHED ? "Nothing to mend." : "JTED_AOT")
        .containsPattern("cache +" + (Packaged.CACHED ? "in use" : "off"))
        .containsPattern("git +\\d");
    assertThat(box.state("")).doesNotExist();
    assertThat(box.config("")).doesNotExist();
  }

  @Test
  void mistakesInTheSettingsAreListedWithoutTheirControlCodes() {
    String settings = "tab-width = wide\033[2J\ntheme = lost\nserver.go = no-such-server\n";
    box.write(box.config("settings").toString(), settings + "key.Ctrl+T = no.command\n");
    assertThat(report())
        .contains("settings:1:", "lost.theme", "Cannot find no-such-server", "no.command")
        .doesNotContain("\033");
  }

  @Test
  void serversAreFoundButNeitherTheyNorTheInitScriptRun() {
    program("gopls", "touch \"$HOME/started\"");
    box.write(box.config("init.js").toString(), "throw new Error('it ran')");
    box.write("main.go", "package main\n");
    assertThat(report())
        .contains("go, gomod: " + box.path("tools/gopls"), "init.js: not run")
        .doesNotContain("it ran");
    assertThat(box.home("started")).doesNotExist();
  }

  @Test
  void aPoorSetUpGetsAdvice() {
    program("git", "exit 1");
    program("tmux", "echo off");
    box.unset("COLORTERM").env("TERM", "vt100").env("TMUX", "mock");
    box.write("file", "").env("XDG_STATE_HOME", box.path("file/state").toString());
    assertThat(report().split("To mend:", 2)[1])
        .contains("git --version", "extended-keys on", "set-clipboard on", "XDG_STATE_HOME");
    box.unset("TMUX").env("DISPLAY", "mock");
    program("xclip", "");
    assertThat(report()).contains("more than 16 colours").containsPattern("clipboard +xclip");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aStandbyThatCannotStartIsExplained() {
    box.standby();
    box.write(box.config("settings").toString(), "standby = true\n");
    box.runShell("mkdir -p $XDG_RUNTIME_DIR/jted && mkdir -m 755 $XDG_RUNTIME_DIR/jted/standby");
    assertThat(report()).contains("No standby is running.", "Starts are cold, as", "mode 700");
  }
}
