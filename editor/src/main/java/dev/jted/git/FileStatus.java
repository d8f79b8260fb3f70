package dev.jted.git;

import java.util.Locale;

/** How a file differs from the last commit, staged or not. The most pressing comes first. */
public enum FileStatus {
  CONFLICTED,
  MODIFIED,
  DELETED,
  ADDED,
  UNTRACKED;

  /** From the two letters of {@code git status --porcelain}. */
  static FileStatus of(String letters) {
    if (letters.contains("U") || letters.equals("AA") || letters.equals("DD")) {
      return CONFLICTED;
    }
    if (letters.contains("D")) {
      return DELETED;
    }
    return letters.contains("A") ? ADDED : letters.equals("??") ? UNTRACKED : MODIFIED;
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
