package dev.jted.search.lines;

import dev.jted.highlight.Language;
import dev.jted.text.Text;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A snapshot of an open buffer. */
public record BufferSnapshot(String name, @Nullable Path path, Text text, Language language) {}
