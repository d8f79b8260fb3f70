package dev.jted.bench;

import java.io.IOException;
import java.util.List;

/** A piece of work that is measured, under the name by which the command line selects it. */
record Row(String name, String summary, Method method) {
  interface Method {
    void measure(Trial trial) throws IOException;
  }

  static final List<Row> ALL =
      List.of(
          new Row("start", "first frame of the small file", OpeningRows::small),
          new Row("echo", "key to echo in the small file", TypingRows::inOnePane),
          new Row("panes", "key to echo in four panes", TypingRows::inFourPanes),
          new Row("end", "key to echo at the end of the long file", TypingRows::atTheEnd),
          new Row(
              "clangd",
              "key to echo in the small file, with clangd at work",
              TypingRows::withClangd),
          new Row("ruby", "first frame and key to echo in a Ruby file", GrammarRows::ruby),
          new Row("vue", "first frame and key to echo in a Vue file", GrammarRows::vue),
          new Row("memory", "memory after typing, and CPU when idle", TypingRows::atRest),
          new Row("huge", "opening and editing the huge file", OpeningRows::huge),
          new Row("search", "--search in the Linux tree", SearchRows::inWholeTree),
          new Row(
              "words", "--search for several words, and with a slip", SearchRows::harderQueries),
          new Row("search-fs", "--search in fs/", SearchRows::inFs),
          new Row("picker", "Ctrl+P in the Linux tree", PickerRows::inWholeTree),
          new Row("picker-fs", "Ctrl+P in fs/", PickerRows::inFs),
          new Row("find", "Alt+F in the Linux tree", FindRows::inWholeTree),
          new Row("transform", "-e on the long file", ScriptRows::transform),
          new Row("scripts", "five ordinary scripts on the long file", InterpreterRows::ordinary),
          new Row("records", "row and json beside Miller and jq", RecordRows::measure),
          new Row("stateful", "a long script in the panel", InterpreterRows::stateful),
          new Row("runaway", "stopping a script that eats memory", InterpreterRows::runaway),
          new Row("preview", "previews after Alt+J", ScriptRows::preview),
          new Row("standby", "starts that a standby serves", StandbyRows::measure));

  static Row named(String name) {
    return ALL.stream()
        .filter(row -> row.name.equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("there is no row or option " + name));
  }
}
