package dev.jted.workspace.rewrite;

import dev.jted.file.TextFiles;
import dev.jted.file.disk.FilePaths;
import dev.jted.text.ChangeSet;
import dev.jted.text.Text;
import dev.jted.workspace.Workspace;
import dev.jted.workspace.locations.LocationList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Tells the list of locations what a rewrite did to files that are not open, so that it shows their
 * new lines and these can be transformed again.
 */
public final class WrittenFiles {
  /** The list holds on to these texts. Files beyond it count as changed by another program. */
  private static final long MOST_BYTES = 64L << 20;

  private record WrittenFile(Path identity, Text before, ChangeSet changes) {}

  private final LocationList list;
  private final Set<Path> listed;
  private final List<FileChange> inverses;
  private final List<WrittenFile> written = new ArrayList<>();

  /** Takes the changes that would undo the rewrite, and tells of new names at once. */
  public WrittenFiles(Workspace workspace, LocationList list, List<FileChange> inverses) {
    this.list = list;
    this.inverses =
        inverses.stream().filter(change -> change.source().bufferIn(workspace).isEmpty()).toList();
    this.inverses.forEach(inverse -> inverse.move().ifPresent(this::tell));
    this.listed =
        list.files().stream().flatMap(file -> file.identity().stream()).collect(Collectors.toSet());
  }

  /** Reads the listed files that were rewritten. For a worker. */
  public WrittenFiles read() {
    long bytes = 0;
    for (FileChange inverse : inverses) {
      Path path = inverse.source().path();
      if (path != null && bytes < MOST_BYTES && listed.contains(FilePaths.identity(path))) {
        bytes += read(FilePaths.identity(path), inverse);
      }
    }
    return this;
  }

  public void updateList() {
    written.forEach(file -> list.rewritten(file.identity, file.before, file.changes));
  }

  private void tell(FileMove back) {
    if (back.from() != null && back.to() != null) {
      list.renamed(back.to(), back.from());
    }
  }

  private long read(Path identity, FileChange inverse) {
    try {
      Text after = TextFiles.read(identity).text();
      if (inverse.appliesTo(after)) {
        ChangeSet back = inverse.rewrite().changes();
        written.add(new WrittenFile(identity, back.apply(after), back.invert(after)));
      }
      return after.length();
    } catch (IOException e) {
      return 0; // The list finds its lines again by their quotes, if it can.
    }
  }
}
