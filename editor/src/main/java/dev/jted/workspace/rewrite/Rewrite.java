package dev.jted.workspace.rewrite;

import dev.jted.search.exact.Finder;
import dev.jted.search.exact.Found;
import dev.jted.text.ChangeCollector;
import dev.jted.text.ChangeSet;
import dev.jted.text.Text;
import java.util.concurrent.atomic.AtomicLong;

/** The changes that a transform or a replacement would make to one text, with their counts. */
public record Rewrite(ChangeSet changes, Tally tally) {
  /** Replaces every match. Each counts as one change. Interrupting the thread stops it. */
  public static Rewrite replacing(Text text, Finder finder, String replacement, String newline) {
    var collector = new ChangeCollector(text);
    var count = new AtomicLong();
    finder.forEach(
        text,
        0,
        text.length(),
        found -> {
          collector.replace(found.from(), found.to(), expand(found, replacement, newline));
          count.incrementAndGet();
          return true;
        });
    return new Rewrite(collector.changes(), new Tally(count.get(), 0, 0));
  }

  /** What takes a match's place, with its line ends matched to the file. */
  public static String expand(Found found, String replacement, String newline) {
    String expanded = found.expand(replacement);
    return newline.equals("\n") ? expanded : expanded.replace("\r\n", "\n").replace("\n", newline);
  }
}
