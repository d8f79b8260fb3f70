package dev.jted.app.shell;

import dev.jted.failure.Failures;
import dev.jted.failure.Refusal;
import dev.jted.project.Glob;
import dev.jted.scripting.ScriptException;
import dev.jted.scripting.Transform;
import dev.jted.workspace.settings.FileLanguages;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/**
 * What {@code -e}, {@code -f} and {@code -t} do. A file that fails is reported and left whole, and
 * the others go on.
 *
 * @param paths files and folders as the user typed them; none, or "-", means standard input
 * @param glob which of the files to take
 */
public record ShellTransform(
    Transform transform,
    Mode mode,
    List<String> paths,
    Glob glob,
    Recoding recoding,
    Path workingFolder,
    FileLanguages languages,
    RewriteStorage storage) {
  private static final int WRONG_CALL = 2;

  /** Where the result goes. */
  public enum Mode {
    PRINT,
    /** Printed, from one run over all inputs. */
    TOGETHER,
    IN_PLACE,
    DIFF;

    public boolean prints() {
      return this == PRINT || this == TOGETHER;
    }
  }

  /** Returns the exit status. Closes none of the streams. */
  public int run(
      InputStream in,
      OutputStream out,
      PrintStream err,
      boolean outIsTerminal,
      boolean errIsTerminal,
      boolean colour) {
    List<String> named = paths.isEmpty() ? List.of(TransformInput.DASH) : paths;
    boolean piped = named.contains(TransformInput.DASH);
    if (piped && mode == Mode.IN_PLACE) {
      err.println("jted: -i cannot rewrite standard input. Name the files or folders to change.");
      return WRONG_CALL;
    }
    // Progress would garble output on the same terminal, and a pipe may simply be waiting.
    boolean showsProgress = errIsTerminal && !piped && !(mode.prints() && outIsTerminal);
    var report = new Report(err, showsProgress, System::nanoTime);
    var output = new Output(out, outIsTerminal);
    try {
      Transform checked =
          (mode.prints() ? transform.endingAtStop().withPlainValues() : transform)
              .withWarnings(report::warningAboutFile);
      checked.check();
      checked.warning().ifPresent(text -> report.warning("jted", text));
      Destination destination =
          switch (mode) {
            case PRINT, TOGETHER -> new Printing(output);
            case IN_PLACE -> new Rewriting(storage.saver(), storage.newLog(workingFolder), report);
            case DIFF -> new Diffing(output, report, workingFolder, colour);
          };
      var inputs = new TransformInputs(workingFolder, glob, mode, in, output, report);
      try {
        transformAll(checked, inputs.expand(named), destination, report);
      } catch (ScriptException e) {
        report.failure(e.place(), e.getMessage());
      }
      destination.summary().filter(_ -> errIsTerminal).ifPresent(report::say);
    } catch (ScriptException e) {
      report.failure(e.place(), e.getMessage());
    } catch (Output.Broken e) {
      if (!Failures.isClosedPipe(e)) {
        report.failure("standard output", e);
      }
    } finally {
      report.clearProgress();
    }
    return report.status();
  }

  private void transformAll(
      Transform checked, List<TransformInput> inputs, Destination destination, Report report)
      throws ScriptException {
    boolean isDone = false;
    for (int i = 0; i < inputs.size() && !isDone; i++) {
      TransformInput input = inputs.get(i);
      var pass =
          new TransformPass(
              checked,
              recoding,
              languages,
              inputs.subList(i, mode == Mode.TOGETHER ? inputs.size() : i + 1),
              report);
      report.beginFile(input.name(), i + 1, inputs.size());
      try {
        if (!input.isSkipped()) {
          destination.receive(input, pass);
        }
      } catch (ScriptException e) {
        if (e.inputLine() < 0 && checked.unit().isStreamed() && !e.isAboutARecord()) {
          throw e; // The top level failed, as it would for every file.
        }
        report.failure(
            pass.placeOf(e.inputLine()),
            e.getMessage() + (e.isAboutARecord() ? "" : " (in " + e.place() + ")"));
      } catch (TransformPass.Unwritable e) {
        report.failure(pass.placeOf(e.line()), e);
      } catch (IOException | UncheckedIOException | Refusal e) {
        report.failure(input.name(), e);
      }
      isDone = mode == Mode.TOGETHER && pass.hasBegun();
    }
  }
}
