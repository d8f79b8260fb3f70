package dev.jted.ui.script;

import dev.jted.workspace.Storage;
import dev.jted.workspace.Workspace;
import dev.jted.workspace.store.StoredList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Scripts that were used before, in this run or an earlier one, the latest first. */
final class ScriptHistory {
  private final Storage storage;
  private final StoredList stored;
  private @Nullable List<String> entries;

  ScriptHistory(Workspace workspace, String name, int most) {
    this.storage = workspace.storage();
    this.stored =
        new StoredList(workspace.environment().folders().state().resolve(name + "-history"), most);
  }

  List<String> entries() {
    if (entries == null) {
      entries = new ArrayList<>(stored.entries());
    }
    return entries;
  }

  void add(String script) {
    entries().remove(script);
    entries().addFirst(script);
    storage.later("keep the script for later", () -> stored.add(script));
  }
}
