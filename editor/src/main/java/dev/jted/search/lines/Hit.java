package dev.jted.search.lines;

import dev.jted.search.fuzzy.Match;
import java.nio.file.Path;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A line that matched.
 *
 * @param name the path from the project's root, with {@code /} between names, or the buffer's name
 * @param buffer the index among the buffers that were given, or -1 for a file on disk
 * @param line counted from 0
 * @param offset the bytes from the line's start to the first matched character
 * @param column the same distance as {@link dev.jted.text.Columns#characters} counts it
 * @param text the line, or for a very long one the part around that character
 * @param match the score, and the marks in {@code text}
 * @param markedInName the characters of the name that words matched
 * @param isDefinition whether the match is the name that the line defines or declares
 * @param isNear whether it matched only with a slip forgiven
 */
public record Hit(
    String name,
    @Nullable Path path,
    int buffer,
    int line,
    long offset,
    int column,
    String text,
    Match match,
    BitSet markedInName,
    boolean isDefinition,
    boolean isNear) {}
