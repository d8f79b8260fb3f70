package dev.jted.search;

import dev.jted.text.Text;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A snapshot of an open buffer. */
public record Snapshot(String name, @Nullable Path path, Text text) {}
