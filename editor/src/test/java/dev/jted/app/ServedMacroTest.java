package dev.jted.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.lsp.ScriptedServer;
import dev.jted.lsp.wire.Json;
import java.util.List;
import org.junit.jupiter.api.Test;

class ServedMacroTest extends ServedRig {
  private static Json problem(int line) {
    return Json.object(
        "range", ScriptedServer.range(line, 0, line, 1), "severity", 1, "message", "Unused");
  }

  @Test
  void aMacroVisitsEachProblemOnce() throws Exception {
    serve("a\nb\nc\nd\n");
    server.tell(
        "textDocument/publishDiagnostics",
        Json.object(
            "uri",
            ScriptedServer.uri(file("a.c")),
            "version",
            0,
            "diagnostics",
            List.of(problem(1), problem(2), problem(3))));
    untilShown("3 errors");
    rig.press("Alt+M", "F8", "End").type("_").press("Alt+M", "Shift+F6", "Enter");
    assertThat(rig.text()).isEqualTo("a\nb_\nc_\nd_\n");
    assertThat(rig.notice()).contains("no further problem");
  }

  @Test
  void withNoProblemToGoToAReplayEditsNothing() throws Exception {
    serve("a\n").press("Alt+M", "F8").type("_").press("Alt+M", "F6");
    assertThat(rig.text()).isEqualTo("_a\n");
    assertThat(rig.notice()).contains("no further problem");
  }
}
