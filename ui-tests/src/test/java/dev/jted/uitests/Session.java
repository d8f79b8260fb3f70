package dev.jted.uitests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A program on a terminal, and what a person can do to it. Columns and rows count from 0.
 *
 * @param <S> the subclass, so that calls chain
 */
abstract class Session<S extends Session<S>> {
  /** Sends bytes as the terminal would, with no translation. */
  abstract S send(byte[] bytes);

  abstract S resize(int columns, int rows);

  /** The process that was started: the editor's JVM itself, unless it was a shell command. */
  abstract ProcessHandle process();

  /** Waits for the end and gives the exit status, or 128 plus the signal. */
  abstract int awaitExit();

  /** Ends whatever still runs. */
  abstract void close();

  /** Whether the editor has the terminal, and not a shell or a program that asks for a password. */
  abstract boolean showsEditor();

  S send(String sequence) {
    return send(sequence.getBytes(UTF_8));
  }

  /** Presses keys in turn: {@code press("Ctrl+Shift+Left", "F3", "Enter")}. */
  S press(String... keys) {
    return sendAsKeys(Stream.of(keys).map(Keys::encode).collect(Collectors.joining()));
  }

  S press(int times, String key) {
    return sendAsKeys(Keys.encode(key).repeat(times));
  }

  /** Types text; a line feed is the Enter key. */
  S type(String text) {
    return sendAsKeys(text.replace('\n', '\r'));
  }

  /** Pastes text, bracketed, with line feeds as carriage returns, as terminals send them. */
  S paste(String text) {
    return send("\033[200~" + text.replace('\n', '\r') + "\033[201~");
  }

  S click(Place place) {
    return click(1, place);
  }

  /** Two times for a double click, three for a triple. */
  S click(int times, Place place) {
    return send((mouse(0, place, 'M') + mouse(0, place, 'm')).repeat(times));
  }

  S drag(Place from, Place to) {
    return send(mouse(0, from, 'M') + mouse(32, to, 'M') + mouse(0, to, 'm'));
  }

  /** Turns the wheel: down for a positive count, up for a negative one. */
  S wheel(int notches, Place place) {
    return send(mouse(notches < 0 ? 64 : 65, place, 'M').repeat(Math.abs(notches)));
  }

  /** Sends a signal such as {@code TERM}, {@code HUP} or {@code KILL} to {@link #process}. */
  void signal(String name) {
    String script = Packaged.WITH_SIGNALS + "signal_process " + name + " " + process().pid();
    Result.of(new ProcessBuilder("sh", "-c", script), new byte[0]).succeeded();
  }

  static void kill(ProcessHandle process) {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
  }

  /** A test types faster than any hand, which the editor would take for a paste. */
  private S sendAsKeys(String codes) {
    String unmistakable = Keys.unlikeAPaste(codes);
    return send(!unmistakable.equals(codes) && showsEditor() ? unmistakable : codes);
  }

  private static String mouse(int button, Place place, char action) {
    return "\033[<" + button + ";" + (place.column() + 1) + ";" + (place.row() + 1) + action;
  }
}
