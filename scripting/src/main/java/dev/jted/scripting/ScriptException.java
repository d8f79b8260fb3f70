package dev.jted.scripting;

/** A script's failure. The message is one line, such as "TypeError: x is not a function". */
public final class ScriptException extends Exception {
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
