package dev.jted.workspace.servers;

import dev.jted.failure.Refusal;
import dev.jted.lsp.StandIns;
import dev.jted.system.Environment;
import dev.jted.system.Subprocess;
import dev.jted.text.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;

/** A formatter of the user's choice: a shell command that reads a text and prints it anew. */
public final class FormatterCommand {
  /** A formatter may print so many times what it was given, and so much more. */
  private static final int GROWTH = 8;

  private static final int SPARE_BYTES = 8 << 20;

  private FormatterCommand() {}

  /**
   * For a worker. The file's name is in the variable {@code FILE}, where no shell can take it for a
   * command.
   */
  public static Text run(
      Environment environment, String command, Path folder, String file, Text text) {
    var variables = new HashMap<>(environment.variables());
    variables.put("FILE", file);
    try {
      Subprocess.Result result =
          Subprocess.runInBackground(
              new Environment(folder, variables, environment.folders()),
              folder,
              Subprocess.shell(environment, command),
              Text.of(StandIns.hide(text.toString())),
              (int) Math.min(1 << 30, GROWTH * text.length() + SPARE_BYTES));
      if (result.status() != 0) {
        throw new Refusal("Not formatted: " + command + " " + result.ending());
      }
      return Text.of(StandIns.restore(result.output().toString(), text));
    } catch (IOException e) {
      throw Refusal.cannot("run " + command, e);
    }
  }
}
