package dev.jted.ui.browser;

import dev.jted.project.Project;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The browser's rows for a folder: "..", then its folders, then its files, each sorted by name. An
 * unfolded folder is followed by its contents.
 *
 * @param unfolded the folders whose entries are listed, besides {@code folder}
 */
record FolderListing(Path folder, List<FolderEntry> entries, Set<Path> unfolded) {
  static final String UP = "..";

  /**
   * One row. An unfolded folder that holds just one folder shares its row with it, so a row is a
   * chain from {@code head} to {@code path}. A hidden entry is a dotfile, or is ignored by git.
   */
  record FolderEntry(
      Path head,
      Path path,
      String name,
      int depth,
      boolean isFolder,
      boolean isHidden,
      boolean isUnfolded) {
    /** The folder that {@code name} starts from. */
    Path parent() {
      return Objects.requireNonNullElse(head.getParent(), head);
    }

    boolean standsFor(Path other) {
      return other.startsWith(head) && path.startsWith(other);
    }

    private FolderEntry unfoldedTo(Path last, String chain) {
      return new FolderEntry(head, last, chain, depth, true, isHidden, true);
    }
  }

  /** What is to be listed. */
  record ListingOptions(Path project, boolean showsHidden, Set<Path> unfolded) {}

  static FolderListing read(Path folder, ListingOptions options) throws IOException {
    var listing = new FolderListing(folder, new ArrayList<>(), new HashSet<>());
    Optional.ofNullable(folder.getParent())
        .ifPresent(up -> listing.entries.add(new FolderEntry(up, up, UP, 0, true, false, false)));
    listing.addAll(children(folder, 0, options), options);
    return listing;
  }

  OptionalInt indexOf(Path path) {
    return IntStream.range(0, entries.size())
        .filter(i -> entries.get(i).standsFor(path))
        .findFirst();
  }

  /** The index of the first row after "..". */
  int first() {
    return folder.getParent() == null ? 0 : 1;
  }

  static List<FolderEntry> children(Path folder, int depth, ListingOptions options)
      throws IOException {
    Predicate<Path> isIgnored = Project.ignored(folder, options.project);
    var entries = new ArrayList<FolderEntry>();
    try (DirectoryStream<Path> children = Files.newDirectoryStream(folder)) {
      for (Path child : children) {
        String name = String.valueOf(child.getFileName());
        boolean isHidden = name.startsWith(".") || isIgnored.test(child);
        if (options.showsHidden || !isHidden) {
          boolean isFolder = Files.isDirectory(child);
          entries.add(new FolderEntry(child, child, name, depth, isFolder, isHidden, false));
        }
      }
    } catch (DirectoryIteratorException e) {
      throw new IOException(e.getCause());
    }
    entries.sort(
        Comparator.comparing((FolderEntry entry) -> !entry.isFolder)
            .thenComparing(FolderEntry::name, String.CASE_INSENSITIVE_ORDER));
    return entries;
  }

  private void addAll(List<FolderEntry> siblings, ListingOptions options) {
    for (FolderEntry entry : siblings) {
      if (entry.isFolder && options.unfolded.contains(entry.path)) {
        unfold(entry, options);
      } else {
        entries.add(entry);
      }
    }
  }

  private void unfold(FolderEntry entry, ListingOptions options) {
    List<FolderEntry> inside;
    try {
      inside = children(entry.path, entry.depth + 1, options);
    } catch (IOException unreadable) {
      // It shows as folded, and unfolding it gives the reason.
      entries.add(entry);
      return;
    }
    unfolded.add(entry.path);
    // A link could lead back up, and the chain would have no end.
    if (inside.size() == 1
        && Files.isDirectory(inside.getFirst().path, LinkOption.NOFOLLOW_LINKS)) {
      FolderEntry only = inside.getFirst();
      unfold(entry.unfoldedTo(only.path, entry.name + "/" + only.name), options);
    } else {
      entries.add(entry.unfoldedTo(entry.path, entry.name));
      addAll(inside, options);
    }
  }
}
