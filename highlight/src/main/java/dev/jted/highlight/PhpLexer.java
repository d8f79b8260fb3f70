package dev.jted.highlight;

/** Adds here-documents to RSyntaxTextArea's PHP, which follows the HTML round the code. */
final class PhpLexer implements Lexer {
  private record Document(String closer, State code) implements State {}

  private final Lexer code = new TokenMakerLexer("PHP");

  @Override
  public State lex(String line, State before, Spans spans) {
    if (!(before instanceof Document document)) {
      return code(line, before, spans);
    }
    int start = line.length() - line.stripLeading().length();
    int end = start + document.closer().length();
    if (!line.startsWith(document.closer(), start)
        || (end < line.length() && Character.isJavaIdentifierPart(line.charAt(end)))) {
      spans.add(0, line.length(), Kind.STRING);
      return before;
    }
    spans.add(0, end, Kind.STRING);
    return code(" ".repeat(end) + line.substring(end), document.code(), spans);
  }

  private State code(String line, State before, Spans spans) {
    int opener = line.lastIndexOf("<<<");
    String closer =
        opener < 0 ? "" : line.substring(opener + 3).strip().replace("'", "").replace("\"", "");
    if (closer.isEmpty()
        || !closer.chars().allMatch(Character::isJavaIdentifierPart)
        || !endsInCode(line.substring(0, opener), before)) {
      return code.lex(line, before, spans);
    }
    State state = code.lex(line.substring(0, opener), before, spans);
    spans.add(opener, line.length(), Kind.STRING);
    return new Document(closer, state);
  }

  private boolean endsInCode(String text, State before) {
    var spans = Spans.watching(text.length());
    code.lex(text + ' ', before, spans);
    return spans.embedded() == null && spans.meaningAt(text.length()) == Kind.PLAIN;
  }
}
