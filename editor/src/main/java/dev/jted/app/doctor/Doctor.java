package dev.jted.app.doctor;

import dev.jted.app.standby.Standby;
import dev.jted.system.Environment;
import dev.jted.system.Subprocess;
import dev.jted.ui.Configuration;
import dev.jted.ui.script.Scripting;
import dev.jted.workspace.Notices;
import dev.jted.workspace.settings.Option;
import dev.jted.workspace.settings.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Writes the report. */
public final class Doctor {
  private static final String COMPLAINT = "jted: ";

  private final Findings findings = new Findings();
  private final Environment environment;

  private Doctor(Environment environment) {
    this.environment = environment;
  }

  /** The mistakes are those that the editor would tell of at its start. */
  public static String report(
      Environment environment, String version, Settings settings, List<String> mistakes) {
    var doctor = new Doctor(environment);
    Findings findings = doctor.findings;
    new JavaChecks(environment, findings).run(version);
    new TerminalChecks(environment, findings).run(settings);
    doctor.checkStandby(settings);
    doctor.checkGit();
    doctor.checkSettings(mistakes);
    doctor.checkState();
    new ServerChecks(environment, findings).run(settings);
    return findings.text();
  }

  private void checkStandby(Settings settings) {
    boolean isOn = settings.get(Option.STANDBY);
    findings.fact("standby", isOn ? "on in the settings" : "off in the settings");
    String status =
        Probe.output(environment, "sh", "-c", "\"$0\" status 2>&1; :", Standby.script().toString())
            .orElse("");
    for (String line : status.lines().toList()) {
      if (!line.startsWith(COMPLAINT)) {
        findings.fact("standby", line);
      } else if (isOn) {
        findings.mend("Starts are cold, as " + line.substring(COMPLAINT.length()));
      }
    }
  }

  private void checkGit() {
    Optional<String> git = Subprocess.locate(environment, "git");
    Optional<String> version = Probe.output(environment, "git", "--version");
    if (git.isEmpty()) {
      findings.fact("git", "not on the PATH");
      findings.mend("Install git for change marks, blame and diffs.");
    } else if (version.isEmpty()) {
      findings.fact("git", git.get() + ", which does not run");
      findings.mend("Find out why \"git --version\" fails.");
    } else {
      findings.fact("git", version.get().replace("git version ", "") + ", " + git.get());
    }
  }

  private void checkSettings(List<String> mistakes) {
    Path file = Configuration.settingsFile(environment);
    String state =
        !mistakes.isEmpty() ? "see below" : Files.exists(file) ? "no mistakes" : "no such file";
    findings.fact("settings", environment.display(file) + ": " + state);
    mistakes.forEach(findings::mend);
    Path script = Scripting.initScript(environment);
    if (Files.exists(script)) {
      findings.fact(
          "settings", environment.display(script) + ": not run, so its commands count as unknown");
    }
  }

  private void checkState() {
    Path folder = environment.folders().state();
    findings.fact("state", environment.display(folder));
    if (!Probe.canWriteIn(folder)) {
      findings.mend(
          "jted cannot write in "
              + environment.display(folder)
              + ", so a crash would lose unsaved edits. Set XDG_STATE_HOME to a folder of yours.");
    }
    Path log = Notices.logFile(environment);
    if (Files.exists(log)) {
      findings.fact("state", environment.display(log) + " has errors: add it to a bug report");
    }
  }
}
