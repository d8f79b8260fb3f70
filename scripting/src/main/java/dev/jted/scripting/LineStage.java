package dev.jted.scripting;

import java.util.Iterator;
import java.util.function.Consumer;

/** Runs a script about lines or the whole text, in a pipeline that has records too. */
final class LineStage implements Stage {
  private final Chain<Line> chain;
  private final Consumer<Portion> out;

  LineStage(Run run, LineFunction.Started function, Iterator<Line> lines, Consumer<Portion> out)
      throws ScriptException {
    this.chain = new Chain<>(run, lines, function.program().options().endsAtStop);
    this.out = out;
    chain.add(function, function.program().unit());
  }

  @Override
  public boolean advance() throws ScriptException {
    Chain.Group<Line> group = chain.take();
    if (group == null) {
      return false;
    }
    Line source = group.source();
    Line last = source == null ? chain.lastRead() : source;
    String ending = last == null ? "\n" : last.ending();
    Portion printed =
        Portion.printed(
            source == null ? Portion.ALL : source.number(), group.lines(), ending, "\n");
    out.accept(printed);
    return true;
  }
}
