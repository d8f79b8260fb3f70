package dev.jted.search.mentions;

import dev.jted.file.disk.FilePaths;
import dev.jted.project.Project;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out which file a program means by a name. It reads the disk, and is for one thread. */
public final class NamedFiles {
  private static final Pattern MAKE_FOLDER =
      Pattern.compile("[\\w.-]++(?:\\[\\d+])?: (Entering|Leaving) directory [`'‘](.+)['’]");

  // How much is remembered.
  private static final int MOST_ANSWERS = 4096;
  private static final int MOST_FOLDERS = 64;

  private final Path project;
  private final List<Path> starts;

  /** The folders that make says it is in, the latest first. With {@code -j} any may be meant. */
  private final Deque<Path> entered = new ArrayDeque<>();

  private final Map<String, Optional<Path>> answers = new HashMap<>();
  private @Nullable Map<String, List<Path>> byLastName;

  /** Relative names are tried in each of {@code starts}, in order. */
  public NamedFiles(Path project, List<Path> starts) {
    this.project = project;
    this.starts = starts;
  }

  /** Takes note if a line says that the program has changed its folder. */
  public void follow(String line) {
    if (!line.contains("ing directory ")) {
      return;
    }
    Matcher said = MAKE_FOLDER.matcher(line);
    if (said.matches()) {
      answers.clear();
      resolve(starts.getFirst(), said.group(2))
          .ifPresent(said.group(1).equals("Entering") ? entered::push : entered::remove);
      if (entered.size() > MOST_FOLDERS) {
        entered.removeLast();
      }
    }
  }

  /** The regular file that a path or a {@code file://} address leads to. */
  Optional<Path> find(String name) {
    if (answers.size() == MOST_ANSWERS) {
      answers.clear();
    }
    return answers.computeIfAbsent(name, this::lookUp);
  }

  /** The one file of the project whose path ends so: Go's tests and Java's stacks give no more. */
  Optional<Path> guess(String name) {
    if (name.lastIndexOf('.') < 1 || !Character.isLetter(name.charAt(name.length() - 1))) {
      return Optional.empty();
    }
    if (byLastName == null) {
      byLastName =
          Project.files(project).stream()
              .collect(Collectors.groupingBy(file -> file.getFileName().toString()));
    }
    List<Path> fitting =
        byLastName.getOrDefault(name.substring(name.lastIndexOf('/') + 1), List.of()).stream()
            .filter(file -> FilePaths.slashed(file).endsWith("/" + name))
            .toList();
    return fitting.size() == 1 ? Optional.of(fitting.getFirst()) : Optional.empty();
  }

  private Optional<Path> lookUp(String name) {
    return Stream.concat(entered.stream(), starts.stream())
        .flatMap(folder -> resolve(folder, name).stream())
        .filter(Files::isRegularFile)
        .findFirst()
        // Only the file system knows where ".." leads after a link.
        .map(file -> name.contains("..") ? FilePaths.identity(file) : file.normalize());
  }

  private static Optional<Path> resolve(Path folder, String name) {
    try {
      Path path = name.startsWith("file:///") ? Path.of(URI.create(name)) : folder.resolve(name);
      // Windows would log in to whichever host the output names.
      boolean isOtherHost =
          path.toString().startsWith("\\\\") && !Objects.equals(path.getRoot(), folder.getRoot());
      return isOtherHost ? Optional.empty() : Optional.of(path);
    } catch (IllegalArgumentException notAPath) {
      return Optional.empty();
    }
  }
}
