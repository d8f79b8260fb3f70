package dev.jted.git;

import java.util.Locale;

/** Steps through the settings in the text of a git configuration file. */
final class ConfigEntries {
  private final String text;
  private int at;
  private String section = "";
  private String name = "";
  private String value = "";

  ConfigEntries(String text) {
    this.text = text.replace("\r\n", "\n");
  }

  /** Moves to the next setting, passing over anything malformed. */
  boolean next() {
    while (at < text.length()) {
      char c = text.charAt(at);
      if (Character.isLetter(c)) {
        name = readName();
        String rest = readUntil('\n');
        value = rest.startsWith("=") ? rest.substring(1).stripLeading() : "true";
        return true;
      }
      at++;
      if (c == '[') {
        String kind = readName();
        String subsection = readUntil(']');
        section = subsection.isEmpty() ? kind : kind + "." + subsection;
      } else if (c == '#' || c == ';') {
        skipLine();
      }
    }
    return false;
  }

  /** Section, subsection and name, joined by dots. Only the subsection keeps its case. */
  String key() {
    return section + "." + name;
  }

  String value() {
    return value;
  }

  private String readName() {
    int start = at;
    while (at < text.length()
        && (Character.isLetterOrDigit(text.charAt(at)) || "-.".indexOf(text.charAt(at)) >= 0)) {
      at++;
    }
    return text.substring(start, at).toLowerCase(Locale.ROOT);
  }

  /** Reads to a character or the line's end, undoing quotes and escapes and dropping a comment. */
  private String readUntil(char stop) {
    var out = new StringBuilder();
    boolean quoted = false;
    while (at < text.length()) {
      char c = text.charAt(at++);
      if (c == '\n' || (c == stop && !quoted)) {
        break;
      } else if (c == '"') {
        quoted = !quoted;
      } else if (c == '\\' && at < text.length()) {
        char escaped = text.charAt(at++);
        out.append(escaped == '\n' ? "" : escaped == 't' ? "\t" : String.valueOf(escaped));
      } else if (!quoted && (c == '#' || c == ';')) {
        skipLine();
      } else {
        out.append(c);
      }
    }
    return out.toString().strip();
  }

  private void skipLine() {
    int end = text.indexOf('\n', at);
    at = end < 0 ? text.length() : end;
  }
}
