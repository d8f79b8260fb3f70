package dev.jted.workspace.locations;

import dev.jted.file.disk.FilePaths;
import dev.jted.text.ChangeSet;
import dev.jted.text.Text;
import dev.jted.workspace.buffer.Buffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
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
    List<Object> metadata = buffer.saved().stamp().metadata();
    EditLog log =
        buffer
            .path()
            .map(
                path ->
                    byIdentity.computeIfAbsent(
                        FilePaths.identity(path), _ -> new EditLog(base, metadata)))
            .filter(known -> known.buffer().isEmpty())
            .orElseGet(() -> new EditLog(base, metadata));
    byBufferId.put(buffer.id(), log);
    log.follow(buffer);
  }

  /** Stops following a buffer. Its text is kept only if its locations have moved. */
  void closing(Buffer buffer) {
    EditLog log = byBufferId.remove(buffer.id());
    if (log != null) {
      log.bufferClosed(buffer.saved().text());
      if (log.start().isLatest()) {
        byIdentity.values().remove(log);
      }
    }
  }

  void rewritten(Path identity, Text before, ChangeSet changes) {
    EditLog log = byIdentity.computeIfAbsent(identity, _ -> new EditLog(before, List.of()));
    if (log.buffer().isEmpty()) {
      log.rewritten(before, changes);
    }
  }

  void renamed(PathRename rename) {
    for (Path identity : List.copyOf(byIdentity.keySet())) {
      rename
          .of(identity)
          .ifPresent(path -> byIdentity.put(FilePaths.identity(path), byIdentity.remove(identity)));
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
