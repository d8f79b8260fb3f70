package dev.jted.app.doctor;

import dev.jted.text.Cells;
import java.util.ArrayList;
import java.util.List;

/** Facts by subject, then what to mend. Neither can carry control codes to the terminal. */
final class Findings {
  private final List<String> facts = new ArrayList<>();
  private final List<String> advice = new ArrayList<>();
  private String lastSubject = "";

  void fact(String subject, String fact) {
    facts.add("%-11s%s".formatted(subject.equals(lastSubject) ? "" : subject, fact));
    lastSubject = subject;
  }

  void mend(String sentence) {
    advice.add("- " + sentence);
  }

  String text() {
    var lines = new ArrayList<>(facts);
    lines.add("");
    lines.add(advice.isEmpty() ? "Nothing to mend." : "To mend:");
    lines.addAll(advice);
    var text = new StringBuilder();
    lines.forEach(line -> text.append(Cells.printable(line)).append('\n'));
    return text.toString();
  }
}
