package dev.jted.workspace.rewrite;

/** How many lines a rewrite changed, dropped and added. */
public record Tally(long changed, long dropped, long added) {
  public static final Tally NONE = new Tally(0, 0, 0);

  public Tally plus(Tally other) {
    return new Tally(changed + other.changed, dropped + other.dropped, added + other.added);
  }

  /** As {@code ~3 -1 +2}, without the zeros. */
  public String brief() {
    return ((changed > 0 ? "~" + changed : "")
            + (dropped > 0 ? " -" + dropped : "")
            + (added > 0 ? " +" + added : ""))
        .strip();
  }

  @Override
  public String toString() {
    return changed + " changed, " + dropped + " dropped, " + added + " added";
  }
}
