package dev.jted.highlight;

/**
 * A commit message: its subject and body with what lies past their usual widths, Git's comments,
 * and the diff that {@code git commit --verbose} puts under them.
 */
final class CommitLexer implements Lexer {
  private static final int SUBJECT_WIDTH = 50;
  private static final int BODY_WIDTH = 72;
  private static final String SCISSORS = "# ------------------------ >8 ------------------------";

  /** {@link State#START} lasts until the subject has been seen. */
  private enum Part implements State {
    BODY
  }

  private record Diff(State inner) implements State {}

  private final Lexer diff = new DiffLexer();

  @Override
  public State lex(String line, State before, Spans spans) {
    if (line.startsWith("#")) {
      spans.add(0, line.length(), Kind.COMMENT);
      return line.equals(SCISSORS) ? new Diff(State.START) : before;
    } else if (before instanceof Diff within) {
      return new Diff(diff.lex(line, within.inner(), spans));
    } else if (line.startsWith("diff --git ")) {
      return new Diff(diff.lex(line, State.START, spans));
    } else if (line.isBlank()) {
      return before;
    }
    boolean subject = before.equals(State.START);
    int width = subject ? SUBJECT_WIDTH : BODY_WIDTH;
    int fits = line.offsetByCodePoints(0, Math.min(width, line.codePointCount(0, line.length())));
    spans.add(0, fits, subject ? Kind.STRONG : Kind.PLAIN);
    spans.add(fits, line.length(), Kind.OVERLONG);
    return Part.BODY;
  }
}
