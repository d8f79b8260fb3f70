package dev.jted.ui.browser;

import dev.jted.project.Project;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** What a folder holds: the way up, then its folders, then its files, each in order of name. */
record FolderListing(Path folder, List<FolderEntry> entries) {
  static final String UP = "..";

  /** One row. A concealed entry is hidden by its dot or ignored by git. */
  record FolderEntry(Path path, String name, boolean isFolder, boolean isConcealed) {}

  static FolderListing read(Path folder, Path project, boolean showsConcealed) throws IOException {
    Predicate<Path> isIgnored = Project.ignored(folder, project);
    var entries = new ArrayList<FolderEntry>();
    try (DirectoryStream<Path> children = Files.newDirectoryStream(folder)) {
      for (Path child : children) {
        String name = String.valueOf(child.getFileName());
        boolean isConcealed = name.startsWith(".") || isIgnored.test(child);
        if (showsConcealed || !isConcealed) {
          entries.add(new FolderEntry(child, name, Files.isDirectory(child), isConcealed));
        }
      }
    } catch (DirectoryIteratorException e) {
      throw new IOException(e.getCause());
    }
    entries.sort(
        Comparator.comparing((FolderEntry entry) -> !entry.isFolder)
            .thenComparing(FolderEntry::name, String.CASE_INSENSITIVE_ORDER));
    Optional.ofNullable(folder.getParent())
        .ifPresent(parent -> entries.addFirst(new FolderEntry(parent, UP, true, false)));
    return new FolderListing(folder, entries);
  }

  OptionalInt indexOf(Path path) {
    return IntStream.range(0, entries.size())
        .filter(i -> entries.get(i).path.equals(path))
        .findFirst();
  }

  /** The first row after the way up. */
  int first() {
    return folder.getParent() == null ? 0 : 1;
  }
}
