package dev.jted.workspace.servers;

import dev.jted.failure.Refusal;
import dev.jted.lsp.StandIns;
import dev.jted.system.Environment;
import dev.jted.system.Subprocess;
import dev.jted.text.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;

/**
 * A formatter of the user's choice: a shell command that reads a text and prints it anew.
 *
 * @param file reaches the command in the variable {@code FILE}, where no shell can take it for a
 *     command
 */
public record FormatterCommand(Environment environment, String command, Path folder, String file) {
  /** The output limit is this many times the input's size, plus {@link #SPARE_BYTES}. */
  private static final int GROWTH = 8;

  private static final int SPARE_BYTES = 8 << 20;

  /**
   * Runs the command on a text. For a worker.
   *
   * @param saved what the file holds
   * @throws Refusal if it fails, or has formatted the file in place of the text
   */
  public Text format(Text text, Text saved) {
    int most =
        (int) Math.min(1 << 30, GROWTH * Math.max(text.length(), saved.length()) + SPARE_BYTES);
    Subprocess.Result result = run(text, most);
    if (result.status() != 0) {
      throw new Refusal("Not formatted: " + command + " " + result.ending());
    }
    Text output = Text.of(StandIns.restore(result.output().toString(), text));
    // An honest formatter may give the saved text too, so ask whether its input matters to it.
    if (resemblesSaved(output, text, saved)
        && run(Text.EMPTY, most).output().equals(result.output())) {
      throw new Refusal(
          "Not formatted: the formatter read the file on disk, which lacks your edits. "
              + MinimalEdit.ADVICE);
    }
    return output;
  }

  private static boolean resemblesSaved(Text output, Text text, Text saved) {
    if (text.equals(saved) || text.equals(output)) {
      return false;
    }
    WordBag words = WordBag.of(output);
    WordBag savedWords = WordBag.of(saved);
    return !output.isEmpty()
        && words.isPlausibleFor(savedWords)
        && words.distanceTo(savedWords) <= words.distanceTo(WordBag.of(text));
  }

  private Subprocess.Result run(Text input, int most) {
    var variables = new HashMap<>(environment.variables());
    variables.put("FILE", file);
    try {
      return Subprocess.runInBackground(
          new Environment(folder, variables, environment.folders()),
          folder,
          Subprocess.shell(environment, command),
          Text.of(StandIns.hide(input.toString())),
          most);
    } catch (IOException e) {
      throw Refusal.cannot("run " + command, e);
    }
  }
}
