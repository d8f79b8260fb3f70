/**
 * Tests that use the packaged program as a person or a script would. Each starts from a {@link
 * dev.jted.uitests.Sandbox}, acts, and waits for a condition: never for a length of time.
 */
@NullMarked
package dev.jted.uitests;

import org.jspecify.annotations.NullMarked;
