/**
 * The editor's screen: the panes, the status line, and the routing of input to components and
 * commands. Each topic of commands has a package below this one.
 */
@NullMarked
package dev.jted.ui;

import org.jspecify.annotations.NullMarked;
