package dev.jted.text;

import dev.jted.text.ChangeSet.Bias;

/** How a range follows edits: on which side of text inserted there each of its ends stays. */
public enum Tracking {
  /** Text inserted at either edge joins the range. */
  INCLUSIVE(Bias.BEFORE, Bias.AFTER),
  /** Text inserted at either edge stays outside. An empty range goes after it. */
  EXCLUSIVE(Bias.AFTER, Bias.BEFORE),
  /** Like {@link #EXCLUSIVE}, but the range is dropped once all of its text is deleted. */
  UNTIL_DELETED(Bias.AFTER, Bias.BEFORE),
  /** Both ends stay before text inserted at them. */
  BEFORE(Bias.BEFORE, Bias.BEFORE);

  final Bias start;
  final Bias end;

  Tracking(Bias start, Bias end) {
    this.start = start;
    this.end = end;
  }
}
