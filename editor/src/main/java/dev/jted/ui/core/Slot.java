package dev.jted.ui.core;

/** Where a component goes. The slots take their room in this order, from the screen's edges. */
public enum Slot {
  /** The last rows: messages, prompts and questions. */
  FOOTER,
  STATUS,
  /** The panels above the status line, of which one shows. */
  DOCK,
  /** The list of locations, which stays while the panels of the dock come and go below it. */
  LIST,
  LEFT,
  RIGHT,
  /** All that is left. */
  CENTRE,
  /** Over everything but the footer. The component picks its own part of that. */
  FLOAT
}
