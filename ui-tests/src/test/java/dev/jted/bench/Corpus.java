package dev.jted.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One language's real files, from the packages that {@code corpus.txt} names. */
record Corpus(String language, String shikiLanguage, Pattern paths, List<String> packages) {
  private static final int LARGEST_FILE = 200_000;

  /** A file with a longer line is minified or generated. */
  private static final int LONGEST_LINE = 2000;

  static List<Corpus> all() throws IOException {
    return resource("corpus.txt")
        .lines()
        .filter(line -> !line.startsWith("#"))
        .map(line -> List.of(line.split(" +", -1)))
        .map(
            cells ->
                new Corpus(
                    cells.get(0),
                    cells.get(1),
                    Pattern.compile("(" + cells.get(2) + ")$"),
                    cells.subList(3, cells.size())))
        .toList();
  }

  static Corpus of(String language) throws IOException {
    return all().stream()
        .filter(corpus -> corpus.language.equals(language))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("there are no files for " + language));
  }

  static String resource(String name) throws IOException {
    try (InputStream in = Corpus.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  /** About so many files: the same number from each package, evenly spread over its paths. */
  List<Path> files(Workloads cache, int count) throws IOException {
    var files = new ArrayList<Path>();
    int share = Math.ceilDiv(count, packages.size());
    for (String name : packages) {
      List<Path> found = matching(unpacked(cache, name));
      int taken = Math.min(share, found.size());
      for (int i = 0; i < taken; i++) {
        Path file = found.get((int) ((long) i * found.size() / taken));
        if (isSource(file)) {
          files.add(file);
        }
      }
    }
    return files;
  }

  private List<Path> matching(Path folder) throws IOException {
    try (Stream<Path> walk = Files.walk(folder)) {
      return walk.filter(file -> paths.matcher(file.toString()).find())
          .filter(file -> !file.toString().endsWith(".shiki"))
          .filter(file -> Files.isRegularFile(file, NOFOLLOW_LINKS))
          .sorted()
          .toList();
    }
  }

  private static boolean isSource(Path file) throws IOException {
    try {
      return Files.size(file) <= LARGEST_FILE
          && Files.readAllLines(file).stream().allMatch(line -> line.length() <= LONGEST_LINE);
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  /** Nothing is installed, and no script of a package runs. */
  static Path unpacked(Workloads cache, String name) throws IOException {
    Machine.checkFetchingTools();
    String fetch =
        name.contains("@")
            ? "npm pack --silent \"$1\" && tar -xf ./*.tgz && rm ./*.tgz"
            : "apt-get download -qq \"$1\" && dpkg-deb -x ./*.deb . && rm ./*.deb";
    String jars = "find . -type f -name '*.jar' -execdir unzip -qo {} -d unzipped ';'";
    return cache.made(
        "packages/" + name.replace('/', '-'),
        path -> {
          Files.createDirectory(path);
          Batch.output(
              new ProcessBuilder("sh", "-c", fetch + " && " + jars, "sh", name)
                  .directory(path.toFile()));
        });
  }

  /**
   * The upstream files of one of Debian's source packages. Apt's own lists are left as they are.
   */
  static Path source(Workloads cache, String name) throws IOException {
    Machine.checkFetchingTools();
    String options =
        " -qq -o Dir::Etc::SourceList=\"$2/sources.list\" -o Dir::Etc::SourceParts=/dev/null"
            + " -o Dir::State::Lists=\"$2/lists\" -o Dir::Cache=\"$2\" -o APT::Sandbox::User=root ";
    Path lists =
        cache.made(
            "sources/apt",
            path -> {
              Files.writeString(
                  Files.createDirectories(path.resolve("lists")).resolveSibling("sources.list"),
                  "deb-src http://deb.debian.org/debian bookworm main\n");
              Batch.output(
                  new ProcessBuilder(
                      "sh", "-c", "apt-get" + options + "update", "sh", name, path.toString()));
            });
    String fetch =
        "apt-get"
            + options
            + "source --download-only --tar-only --only-source \"$1\" && archive=$(echo ./*.orig.tar.*z*)"
            + " && tar -xf \"${archive%% *}\" --strip-components=1 && rm \"$1\"_*";
    return cache.made(
        "sources/" + name,
        path ->
            Batch.output(
                new ProcessBuilder("sh", "-c", fetch, "sh", name, lists.toString())
                    .directory(Files.createDirectory(path).toFile())));
  }
}
