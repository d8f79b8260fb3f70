package dev.jted.search.mentions;

import dev.jted.file.disk.FilePaths;
import dev.jted.file.disk.PathText;
import dev.jted.project.Project;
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

  /** A folder that a shell command changes to, or has make, ninja or CMake change to. */
  private static final Pattern COMMAND_FOLDER =
      Pattern.compile(
          "(?<![^\\s;&(])(?:cd\\s|-C|--build\\s|--directory[\\s=])\\s*"
              + "(\"[^\"]+\"|'[^']+'|[^\\s;&|)]+)");

  private static final Pattern LEADING_DOTS = Pattern.compile("^(?:\\.\\.?/)++");

  // How much is remembered.
  private static final int MOST_ANSWERS = 4096;
  private static final int MOST_FOLDERS = 64;

  private final Path project;
  private final List<Path> starts;

  /** The folders that make says it is in, the latest first. With {@code -j} any may be meant. */
  private final Deque<Path> entered = new ArrayDeque<>();

  private final Map<String, Optional<Path>> answers = new HashMap<>();
  private @Nullable Map<String, List<Path>> byLastName;

  /** The last line that was not indented. */
  private String heading = "";

  /** Relative names are tried in each of {@code starts}, in order. */
  public NamedFiles(Path project, List<Path> starts) {
    this.project = project;
    this.starts = starts;
  }

  /** For the output of a command that is run in a project, and may name folders to work in. */
  public static NamedFiles ofCommand(Path project, String command) {
    var files = new NamedFiles(project, List.of(project));
    for (Matcher named = COMMAND_FOLDER.matcher(command); named.find(); ) {
      Path current = Objects.requireNonNullElse(files.entered.peek(), project);
      resolve(current, named.group(1).replaceAll("^[\"']|[\"']$", ""))
          .filter(Files::isDirectory)
          .ifPresent(files.entered::push);
    }
    return files;
  }

  /** Takes note if a line may head a list of places, or says that the folder has changed. */
  public void follow(String line) {
    if (!line.startsWith(" ")) {
      heading = line;
    }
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

  /** The file whose name stands alone above the indented lines at hand. */
  Optional<Path> heading() {
    return find(heading);
  }

  /** The regular file that a path or a {@code file://} address leads to. */
  Optional<Path> find(String name) {
    if (answers.size() == MOST_ANSWERS) {
      answers.clear();
    }
    return answers.computeIfAbsent(name, _ -> lookUp(name).or(() -> lookUpFromBuildFolder(name)));
  }

  /** The one file of the project whose path ends so: Go's tests and Java's stacks give no more. */
  Optional<Path> guess(String written) {
    String name = withoutLeadingDots(written);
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

  /** A name that climbs out of an unknown build folder most likely climbs to a known folder. */
  private Optional<Path> lookUpFromBuildFolder(String name) {
    return name.startsWith("../") ? lookUp(withoutLeadingDots(name)) : Optional.empty();
  }

  private static String withoutLeadingDots(String name) {
    return LEADING_DOTS.matcher(name).replaceFirst("");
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
    // Windows would log in to whichever host the output names.
    return (name.startsWith("file:///") ? PathText.ofUri(name) : PathText.resolve(folder, name))
        .filter(
            path ->
                !path.toString().startsWith("\\\\")
                    || Objects.equals(path.getRoot(), folder.getRoot()));
  }
}
