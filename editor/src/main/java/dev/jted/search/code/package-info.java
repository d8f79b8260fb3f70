/**
 * What a line is worth as code: whether its match is a definition, a use, a comment or a string,
 * and whether its file is one that people look for.
 */
@NullMarked
package dev.jted.search.code;

import org.jspecify.annotations.NullMarked;
