package dev.jted.scripting;

import dev.jted.scripting.data.BadRecord;

/** A script's failure. The message is one line, such as "TypeError: x is not a function". */
public final class ScriptException extends Exception {
  /** Carries a failure through code that cannot declare it, such as an iterator. */
  static final class Unchecked extends RuntimeException {
    final ScriptException failure;

    Unchecked(ScriptException failure) {
      super(null, null, false, false);
      this.failure = failure;
    }
  }

  /** The script's name in a failure of the input. */
  private static final String NO_SCRIPT = "";

  private final String scriptName;
  private final int scriptLine;
  private final int scriptColumn;
  private final long inputLine;

  public ScriptException(
      String message, String scriptName, int scriptLine, int scriptColumn, long inputLine) {
    super(message);
    this.scriptName = scriptName;
    this.scriptLine = scriptLine;
    this.scriptColumn = scriptColumn;
    this.inputLine = inputLine;
  }

  ScriptException(String message, String scriptName) {
    this(message, scriptName, 0, 0, -1);
  }

  static ScriptException of(BadRecord fault, long firstLine) {
    return new ScriptException(fault.getMessage(), NO_SCRIPT, 0, 0, firstLine + fault.linesDown());
  }

  /** Whether a record could not be read or written, so that there is no place in a script. */
  public boolean isAboutARecord() {
    return scriptName.equals(NO_SCRIPT);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }

  public String scriptName() {
    return scriptName;
  }

  /** From 1, in the script as the user wrote it; 0 if unknown. */
  public int scriptLine() {
    return scriptLine;
  }

  /** From 1; 0 if unknown. */
  public int scriptColumn() {
    return scriptColumn;
  }

  /** The line that was being transformed, from 0; -1 if none. */
  public long inputLine() {
    return inputLine;
  }

  /** The script's name, with line and column where they are known: {@code init.js:3:7}. */
  public String place() {
    return scriptLine == 0 ? scriptName : scriptName + ":" + scriptLine + ":" + scriptColumn;
  }

  ScriptException atInputLine(long number) {
    return new ScriptException(getMessage(), scriptName, scriptLine, scriptColumn, number);
  }
}
