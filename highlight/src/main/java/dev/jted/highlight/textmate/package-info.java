/**
 * An interpreter of TextMate grammars on joni, which reads them as VS Code does: a line and a stack
 * of open rules in, scopes and the next stack out. It knows nothing of the package above it.
 */
@NullMarked
package dev.jted.highlight.textmate;

import org.jspecify.annotations.NullMarked;
