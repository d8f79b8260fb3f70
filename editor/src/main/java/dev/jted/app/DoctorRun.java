package dev.jted.app;

import dev.jted.app.doctor.Doctor;
import dev.jted.system.Environment;
import dev.jted.terminal.Terminal;
import dev.jted.ui.Configuration;
import dev.jted.workspace.Workspace;
import java.util.List;

/** Wires an editor with no screen and no file, since only that knows a binding to be wrong. */
final class DoctorRun {
  private DoctorRun() {}

  static String report(Environment environment, String version) {
    var workspace = new Workspace(environment);
    Configuration.read(workspace);
    try (Terminal nowhere = Terminal.unseen(80, 24);
        Wiring wiring = new Wiring(workspace, nowhere)) {
      wiring.finishForUser();
      wiring.editor().configuration().apply();
      wiring.editor().configuration().report();
      List<String> mistakes =
          workspace.notices().current().stream().flatMap(notice -> notice.text().lines()).toList();
      return Doctor.report(environment, version, workspace.settings(), mistakes);
    }
  }
}
