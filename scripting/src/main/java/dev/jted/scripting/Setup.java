package dev.jted.scripting;

/**
 * What a program is started with.
 *
 * @param separator what parts {@code fields}, as awk's {@code -F} takes it
 */
record Setup(Origin origin, Prelude prelude, String separator) {}
