package dev.jted.ui.script;

import dev.jted.scripting.Transform;
import java.nio.file.Path;

/** The panel's script at one moment, with all else that decides what it does. */
record PanelScript(String source, TableOptions table, Path lib) {
  Transform transform() {
    return table.applyTo(Transform.of(source, "script").withLib(lib));
  }
}
