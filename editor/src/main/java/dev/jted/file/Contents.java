package dev.jted.file;

import dev.jted.file.encoding.Format;
import dev.jted.text.Text;

/** A file as it was read. Writing the text in the format gives the file's bytes again. */
public record Contents(Text text, Format format, Stamp stamp) {}
