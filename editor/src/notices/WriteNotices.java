import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes NOTICES.txt, or fails if {@code parts.txt} and the bundled jars disagree. The build runs
 * this file on Maven's own JDK, so it keeps to Java 17.
 *
 * <p>Arguments: this folder, grammars.txt, the output file, and the class path of the libraries.
 */
final class WriteNotices {
  private static final String RULE = "=".repeat(80) + "\n";

  private WriteNotices() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    List<String> parts = List.of(withoutComments(folder.resolve("parts.txt")).split("\n\n"));
    var listed = new TreeSet<String>();
    var texts = new TreeSet<String>();
    var faults = new ArrayList<String>();
    for (String part : parts) {
      for (String name : List.of("files", "licence", "texts", "source", "basis")) {
        if (field(part, name).isEmpty()) {
          faults.add(part.lines().findFirst().orElse("") + " has no \"" + name + "\"");
        }
      }
      field(part, "files").stream().filter(WriteNotices::isLibrary).forEach(listed::add);
      texts.addAll(field(part, "texts"));
    }
    var bundled = new TreeSet<String>();
    for (String entry : arguments[3].split(File.pathSeparator, -1)) {
      bundled.add(new File(entry).getName());
    }
    bundled.stream()
        .filter(jar -> isLibrary(jar) && !listed.contains(jar))
        .forEach(jar -> faults.add(jar + " has no known licence"));
    listed.stream()
        .filter(jar -> !bundled.contains(jar))
        .forEach(jar -> faults.add(jar + " is listed but not bundled"));
    texts.stream()
        .filter(name -> Files.notExists(text(folder, name)))
        .forEach(name -> faults.add("there is no texts/" + name + ".txt"));
    if (!faults.isEmpty()) {
      faults.forEach(fault -> System.err.println(folder.resolve("parts.txt") + ": " + fault));
      System.exit(1);
    }

    var notices = new StringBuilder("jted bundles the work of others, under the licences below.\n");
    notices.append("They do not cover jted's own code. The texts follow the list.\n\n");
    parts.forEach(part -> notices.append(part).append("\n\n"));
    notices.append(RULE).append("The grammars: name, scope, licence and source\n").append(RULE);
    withoutComments(Path.of(arguments[1]))
        .lines()
        .filter(row -> !row.contains(" jted "))
        .forEach(row -> notices.append(row).append('\n'));
    for (String name : texts) {
      notices.append('\n').append(RULE).append("Text: ").append(name).append('\n').append(RULE);
      notices.append(Files.readString(text(folder, name)));
    }
    Path output = Path.of(arguments[2]);
    Files.createDirectories(output.getParent());
    Files.writeString(output, notices);
  }

  private static boolean isLibrary(String file) {
    return file.endsWith(".jar") && !file.matches("jted(-highlight-.*|-scripting-.*)?\\.jar");
  }

  private static Path text(Path folder, String name) {
    return folder.resolve("texts").resolve(name + ".txt");
  }

  private static List<String> field(String part, String name) {
    Matcher line = Pattern.compile("(?m)^  " + name + ": (.+)").matcher(part);
    return line.find() ? List.of(line.group(1).split(" +")) : List.of();
  }

  private static String withoutComments(Path file) throws IOException {
    return Files.readString(file).replace("\r", "").replaceAll("(?m)^#.*\n", "").strip();
  }
}
