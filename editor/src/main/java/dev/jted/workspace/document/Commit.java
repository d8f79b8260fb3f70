package dev.jted.workspace.document;

import dev.jted.text.ChangeSet;
import dev.jted.text.Text;

/** An edit that has been made to a document. */
public record Commit(ChangeSet changes, Text before, Text after, EditOrigin origin) {}
