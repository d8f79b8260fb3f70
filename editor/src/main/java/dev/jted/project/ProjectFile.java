package dev.jted.project;

import java.nio.file.Path;

/**
 * A file that a walk came to.
 *
 * @param path starts with the walk's folder, as that was passed
 * @param name the way there from that folder, with {@code /} between names
 * @param size the bytes that it had then
 */
public record ProjectFile(Path path, String name, long size) {}
