package dev.jted.ui.script;

/** What a transform is applied to. */
sealed interface TransformScope {
  record OneBuffer() implements TransformScope {}

  record OpenBuffers() implements TransformScope {}

  record InProject(String glob) implements TransformScope {}

  record InList() implements TransformScope {}
}
