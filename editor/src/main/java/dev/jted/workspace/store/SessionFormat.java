package dev.jted.workspace.store;

import dev.jted.file.disk.PathText;
import dev.jted.text.Position;
import dev.jted.workspace.document.ViewPlace;
import dev.jted.workspace.pane.Dividers;
import dev.jted.workspace.pane.Layout;
import dev.jted.workspace.store.StoredSession.StoredPane;
import dev.jted.workspace.store.StoredSession.StoredTab;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.StringTokenizer;

/**
 * A session as lines of words, described in docs/settings.md. Paths are URIs, which hold any name's
 * bytes with no blank or line end.
 */
final class SessionFormat {
  private static final String MAGIC = "jted-session ";
  private static final String HEADER = MAGIC + "1\n";

  private SessionFormat() {}

  static String write(Path project, StoredSession session) {
    var out = new StringBuilder(HEADER);
    line(out, "project", project.toUri());
    Dividers dividers = session.dividers();
    line(out, "layout", session.layout().id(), dividers.column(), dividers.row(), session.focus());
    for (StoredPane pane : session.panes()) {
      line(out, "pane", pane.shown());
      for (StoredTab tab : pane.tabs()) {
        line(out, "tab", tab.place().cursor(), tab.place().top(), tab.file().toUri());
      }
    }
    return out.toString();
  }

  /** Parses a session; empty if the text is damaged or of another version. */
  static Optional<StoredSession> read(String text) {
    try {
      return text.startsWith(HEADER)
          ? Optional.of(parse(new StringTokenizer(text.substring(HEADER.length()))))
          : Optional.empty();
    } catch (IllegalArgumentException | NoSuchElementException damaged) {
      return Optional.empty();
    }
  }

  static boolean isOfLaterVersion(String text) {
    return !text.startsWith(HEADER) && text.matches("(?s)" + MAGIC + "[1-9]\\d*\n.*");
  }

  private static StoredSession parse(StringTokenizer words) {
    expect("project", words.nextToken());
    words.nextToken();
    expect("layout", words.nextToken());
    Layout layout = Layout.valueOf(words.nextToken().toUpperCase(Locale.ROOT));
    var dividers = new Dividers(number(words), number(words));
    int focus = number(words);
    var panes = new ArrayList<StoredPane>();
    while (words.hasMoreTokens()) {
      String kind = words.nextToken();
      if (kind.equals("pane")) {
        panes.add(new StoredPane(number(words), new ArrayList<>()));
      } else {
        expect("tab", kind);
        var place = new ViewPlace(position(words), position(words));
        panes
            .getLast()
            .tabs()
            .add(new StoredTab(PathText.ofUri(words.nextToken()).orElseThrow(), place));
      }
    }
    return new StoredSession(layout, dividers, focus, List.copyOf(panes));
  }

  private static Position position(StringTokenizer words) {
    return Position.parse(words.nextToken()).orElseThrow();
  }

  private static int number(StringTokenizer words) {
    return Integer.parseInt(words.nextToken());
  }

  private static void expect(String wanted, String word) {
    if (!word.equals(wanted)) {
      throw new IllegalArgumentException("Expected " + wanted);
    }
  }

  private static void line(StringBuilder out, String kind, Object... words) {
    out.append(kind);
    for (Object word : words) {
      out.append(' ').append(word);
    }
    out.append('\n');
  }
}
