package dev.jted.scripting;

import org.jspecify.annotations.Nullable;

/** Where the lines of a transform come from. An unnamed buffer or a pipe has no path. */
public record Origin(@Nullable String path, String language) {}
