package dev.jted.text;

import java.util.ArrayList;
import java.util.List;

/** Splits what the user typed at spaces. A backslash before a space keeps it in its word. */
public final class TypedWords {
  private TypedWords() {}

  public static List<String> of(String typed) {
    var words = new ArrayList<String>();
    int start = 0;
    for (int i = 0; i <= typed.length(); i++) {
      if (i == typed.length() || (typed.charAt(i) == ' ' && !typed.startsWith("\\", i - 1))) {
        if (i > start) {
          words.add(typed.substring(start, i).replace("\\ ", " "));
        }
        start = i + 1;
      }
    }
    return words;
  }
}
