/**
 * Between bytes and text, as streams: telling the format, and decoding that loses no byte. Knows no
 * file.
 */
@NullMarked
package dev.jted.file.encoding;

import org.jspecify.annotations.NullMarked;
