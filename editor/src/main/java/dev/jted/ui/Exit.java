package dev.jted.ui;

/** How a run ended. */
public enum Exit {
  QUIT,
  ABORTED
}
