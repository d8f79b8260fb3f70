package dev.jted.terminal.input;

import dev.jted.text.Text;

/** Pasted bytes, as the terminal sent them. Most terminals send each line end as CR. */
public record Paste(Text text) implements Input {}
