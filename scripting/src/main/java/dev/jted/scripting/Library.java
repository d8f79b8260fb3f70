package dev.jted.scripting;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Transforms by name: those that ship, shadowed by the plain .js files of a user's folder. */
public final class Library {
  private static final String SUFFIX = ".js";
  private static final int LONGEST_NAME = 60;
  private static final List<String> SHIPPED =
      List.of(
          "align",
          "ansi-to-html",
          "camel-case",
          "count",
          "dedupe",
          "drop-blank",
          "expand-tabs",
          "json-field",
          "json-pretty",
          "number",
          "printable",
          "replay-ansi",
          "reverse",
          "snake-case",
          "sort",
          "squeeze-blank",
          "strip-ansi",
          "sum",
          "trim",
          "trim-end");

  /**
   * A named transform.
   *
   * @param description the comment that the source starts with, to the end of its first line
   */
  public record Entry(String name, String description, String source, boolean shipped) {}

  private final Path userFolder;

  public Library(Path userFolder) {
    this.userFolder = userFolder;
  }

  /** Every transform that can be read, by name. */
  public List<Entry> list() {
    var names = new TreeSet<>(SHIPPED);
    names.addAll(userNames());
    return names.stream().flatMap(name -> find(name).stream()).toList();
  }

  /** A user's file that cannot be read still hides the shipped transform of its name. */
  public Optional<Entry> find(String name) {
    if (!isValid(name)) {
      return Optional.empty();
    }
    Path file = userFolder.resolve(name + SUFFIX);
    if (Files.isRegularFile(file)) {
      try {
        return Optional.of(entry(name, new String(Files.readAllBytes(file), UTF_8), false));
      } catch (IOException unreadable) {
        return Optional.empty();
      }
    }
    return SHIPPED.contains(name)
        ? Optional.of(entry(name, Resources.text("transforms/" + name + SUFFIX), true))
        : Optional.empty();
  }

  /**
   * Writes a transform whole or not at all, over any of the same name.
   *
   * @throws IOException also for a name that will not do, with a message for the user
   */
  public Path save(String name, String source) throws IOException {
    if (!isValid(name)) {
      throw new IOException(
          "A transform's name has up to "
              + LONGEST_NAME
              + " letters, digits, spaces, dots, dashes and underscores, and starts with a letter"
              + " or digit.");
    }
    Path file = Files.createDirectories(userFolder).resolve(name + SUFFIX);
    Path target = Files.exists(file) ? file.toRealPath() : file;
    Path draft = Files.createTempFile(target.toAbsolutePath().getParent(), ".saving", ".tmp");
    try {
      try (var out = new FileOutputStream(draft.toFile())) {
        out.write(source.getBytes(UTF_8));
        out.getFD().sync();
      }
      Files.move(draft, target, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
    return file;
  }

  private Set<String> userNames() {
    var names = new TreeSet<String>();
    try (var files = Files.newDirectoryStream(userFolder, "*" + SUFFIX)) {
      for (Path file : files) {
        String name = file.getFileName().toString();
        names.add(name.substring(0, name.length() - SUFFIX.length()));
      }
      return names;
    } catch (IOException | DirectoryIteratorException noFolderYet) {
      return names;
    }
  }

  /** A locale may lack the letters of a name, which is then no path. */
  private boolean isValid(String name) {
    try {
      var _ = userFolder.resolve(name + SUFFIX);
    } catch (InvalidPathException e) {
      return false;
    }
    return name.length() <= LONGEST_NAME && name.matches("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} ._-]*");
  }

  private static Entry entry(String name, String source, boolean shipped) {
    return new Entry(name, description(source), source, shipped);
  }

  private static String description(String source) {
    for (String line : source.replace("\uFEFF", "").lines().map(String::strip).toList()) {
      if (line.isEmpty() || line.startsWith("#!")) {
        continue;
      }
      if (!line.startsWith("//") && !line.startsWith("/*") && !line.startsWith("*")) {
        break;
      }
      String words = line.replaceAll("^[/*]+|\\*+/.*", "").strip();
      if (!words.isEmpty()) {
        return words;
      }
    }
    return "";
  }
}
