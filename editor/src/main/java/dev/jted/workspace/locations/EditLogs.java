package dev.jted.workspace.locations;

import dev.jted.file.disk.FilePaths;
import dev.jted.text.Text;
import dev.jted.workspace.buffer.Buffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The edits to each file since a list was started, through all its openings and closings. */
final class EditLogs {
  private final Map<Integer, EditLog> byBufferId = new HashMap<>();
  private final Map<Path, EditLog> byIdentity = new HashMap<>();

  /** Follows a buffer from now on, if it is not followed yet and is all there. */
  void follow(Buffer buffer, Text base) {
    if (buffer.isLoading() || byBufferId.containsKey(buffer.id())) {
      return;
    }
    EditLog log =
        buffer
            .path()
            .map(
                path ->
                    byIdentity.computeIfAbsent(FilePaths.identity(path), _ -> new EditLog(base)))
            .filter(known -> known.buffer().isEmpty())
            .orElseGet(() -> new EditLog(base));
    byBufferId.put(buffer.id(), log);
    log.follow(buffer);
  }

  /** The text of a closed file is held only if its locations have moved. */
  void closing(Buffer buffer) {
    EditLog log = byBufferId.remove(buffer.id());
    if (log != null) {
      log.bufferClosed(buffer.saved().text());
      if (log.isEmpty()) {
        byIdentity.values().remove(log);
      }
    }
  }

  Optional<EditLog> ofBuffer(int id) {
    return Optional.ofNullable(byBufferId.get(id));
  }

  Optional<EditLog> ofFile(Path identity) {
    return Optional.ofNullable(byIdentity.get(identity));
  }

  void stop() {
    byBufferId.values().forEach(EditLog::stop);
  }
}
