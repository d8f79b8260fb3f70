package dev.jted.highlight;

import java.util.Iterator;

/** An immutable snapshot of a document, readable from any thread. Lines count from 0. */
public interface Lines {
  int count();

  /** The lines from this one to the last, without their line ends. */
  Iterator<String> from(int line);
}
