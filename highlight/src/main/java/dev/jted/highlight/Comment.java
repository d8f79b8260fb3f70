package dev.jted.highlight;

/** How a language comments out a line. {@code close} is empty when the line's end closes it. */
public record Comment(String open, String close) {}
