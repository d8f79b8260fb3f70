package dev.jted.system;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How Windows names programs, and the command lines that its {@code cmd} reads as meant. */
final class WindowsPrograms {
  /** The endings that can be started without a host such as WScript, in Windows' usual order. */
  private static final List<String> ENDINGS = List.of(".com", ".exe", ".bat", ".cmd");

  /** What {@code cmd} acts on even between quotes. */
  private static final Pattern UNQUOTABLE = Pattern.compile("[\"%\r\n]");

  private WindowsPrograms() {}

  /**
   * The file names that a program may have, by {@code PATHEXT}. The bare name is not among them:
   * npm puts a Unix script there.
   */
  static List<String> fileNames(Environment environment, String name) {
    if (ENDINGS.contains(ending(name))) {
      return List.of(name);
    }
    String listed = environment.value("PATHEXT").toLowerCase(Locale.ROOT);
    return (listed.isEmpty() ? ENDINGS.stream() : Stream.of(listed.split(";")))
        .filter(ENDINGS::contains)
        .map(ending -> name + ending)
        .toList();
  }

  /**
   * Has {@code cmd} run a line. {@code /d} leaves out the registry's AutoRun commands, and {@code
   * /v:off} keeps {@code !} plain. {@code /s} takes off the outer quotes and no others; Java passes
   * a word that has them as it is.
   */
  static List<String> shell(Environment environment, String line) {
    // By its full path: Windows would look for a bare name in the current folder first.
    String root = environment.value("SystemRoot");
    String cmd = (root.isEmpty() ? "C:\\Windows" : root) + "\\System32\\cmd.exe";
    return List.of(cmd, "/d", "/v:off", "/s", "/c", '"' + line + '"');
  }

  /**
   * The command to start for a program and its arguments. Windows gives a batch file's to {@code
   * cmd}, so each is quoted, or {@code a&b} would be two commands.
   */
  static List<String> command(Environment environment, List<String> words) throws IOException {
    String program = words.getFirst();
    if (!List.of(".bat", ".cmd").contains(ending(program))) {
      return words;
    }
    var line = new StringJoiner(" ");
    for (String word : words) {
      if (UNQUOTABLE.matcher(word).find()) {
        throw new IOException(
            "a batch file cannot be given a quote, % or line break, as in " + word);
      }
      // The program behind the batch file would take \" for a quote.
      line.add('"' + word.replaceFirst("\\\\+$", "$0$0") + '"');
    }
    return shell(environment, line.toString());
  }

  private static String ending(String name) {
    return name.substring(Math.max(0, name.lastIndexOf('.'))).toLowerCase(Locale.ROOT);
  }
}
