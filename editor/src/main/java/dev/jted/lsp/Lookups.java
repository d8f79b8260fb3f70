package dev.jted.lsp;

import dev.jted.lsp.wire.Json;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Questions that change nothing. */
public final class Lookups {
  private static final int LONGEST_HOVER = 20_000;
  private static final int LONGEST_NAME = 500;
  private static final int MOST_SYMBOLS = 20_000;
  private static final List<String> KINDS =
      List.of(
          ("file module namespace package class method property field constructor enum interface function variable constant"
                  + " string number boolean array object key null member struct event operator type")
              .split(" ", -1));

  private static final Set<String> FUNCTIONS = Set.of("function", "method", "constructor");
  private static final Set<String> VARIABLES = Set.of("variable", "constant");
  private static final Set<String> MEMBERS = Set.of("property", "field");

  /** What TypeScript calls a function or an object that has no name. */
  private static final Pattern ANONYMOUS = Pattern.compile("(?s)<\\w+>|.*\\(\\) callback");

  /** A span of a file. */
  public record FileRange(Path path, ServerRange range) {}

  /** A definition, and the names of those around it. */
  public record Symbol(String name, String container, String kind, FileRange place) {}

  /**
   * How something is called, with the span of the parameter at the cursor, and "1/3" if overloaded.
   */
  public record Signature(String label, int from, int to, String which) {}

  private Lookups() {}

  /**
   * Definitions, references or the like. Where all are in libraries, the first is fetched into a
   * folder.
   */
  public static CompletableFuture<List<FileRange>> places(
      ServerCopy copy, Capability kind, long offset, Path libraries) {
    Json context = Json.object("includeDeclaration", true);
    CompletableFuture<List<Json>> answer =
        copy.ask(
            kind,
            () ->
                kind == Capability.REFERENCES
                    ? copy.at(offset).with("context", context)
                    : copy.at(offset),
            Json::items);
    CompletableFuture<List<FileRange>> places =
        answer.thenCompose(
            items -> {
              List<FileRange> inFiles =
                  items.stream().flatMap(item -> place(copy, item).stream()).toList();
              return items.isEmpty() || !inFiles.isEmpty()
                  ? CompletableFuture.completedFuture(inFiles)
                  : LibrarySources.fetch(copy.server(), uri(items.getFirst()), libraries)
                      .thenApply(
                          file -> List.of(new FileRange(file, range(copy, items.getFirst()))));
            });
    var _ = places.whenComplete((_, _) -> answer.cancel(false));
    return places;
  }

  /** Markdown; blank if there is nothing to say. */
  public static CompletableFuture<String> hover(ServerCopy copy, long offset) {
    return copy.ask(
        Capability.HOVER,
        () -> copy.at(offset),
        answer ->
            Json.of(
                    answer.get("contents").items().stream()
                        .map(Lookups::markdown)
                        .collect(Collectors.joining("\n\n")))
                .text(LONGEST_HOVER));
  }

  public static CompletableFuture<Optional<Signature>> signature(ServerCopy copy, long offset) {
    return copy.ask(Capability.SIGNATURE, () -> copy.at(offset), Lookups::activeSignature);
  }

  /** From the top, though some servers list them by name. */
  public static CompletableFuture<List<Symbol>> symbolsOfFile(ServerCopy copy) {
    return copy.ask(
        Capability.FILE_SYMBOLS,
        copy::whole,
        answer ->
            symbols(copy, answer, "", "")
                .limit(MOST_SYMBOLS)
                .sorted(Comparator.comparingInt(symbol -> symbol.place.range.start().line()))
                .toList());
  }

  /** The copy only tells which server to ask. */
  public static CompletableFuture<List<Symbol>> symbolsOfProject(ServerCopy copy, String query) {
    return copy.ask(
        Capability.PROJECT_SYMBOLS,
        () -> Json.object("query", query),
        answer -> symbols(copy, answer, "", "").limit(MOST_SYMBOLS).toList());
  }

  private static String markdown(Json content) {
    boolean isLiteral =
        content.get("language").isText() || content.get("kind").text().equals("plaintext");
    String value = content.get("value").or(content).text();
    return isLiteral && !value.isBlank()
        ? "``````" + content.get("language").text() + "\n" + value + "\n``````"
        : value;
  }

  private static Optional<FileRange> place(ServerCopy copy, Json location) {
    return FileUris.pathOf(uri(location)).map(path -> new FileRange(path, range(copy, location)));
  }

  private static Json uri(Json location) {
    return location.get("targetUri").or(location.get("uri"));
  }

  private static ServerRange range(ServerCopy copy, Json location) {
    return new ServerRange(
        location.get("targetSelectionRange").or(location.get("range")), copy.encoding());
  }

  /**
   * The definitions among some symbols, without local names. Servers answer with a tree, or with a
   * list that names each container.
   */
  private static Stream<Symbol> symbols(
      ServerCopy copy, Json items, String outer, String outerKind) {
    var kinds = new HashMap<String, String>();
    items
        .items()
        .forEach(item -> kinds.putIfAbsent(item.get("name").text(LONGEST_NAME), kindOf(item)));
    return items.items().stream()
        .flatMap(
            item -> {
              String name = item.get("name").text(LONGEST_NAME);
              String container = item.get("containerName").or(Json.of(outer)).text(LONGEST_NAME);
              String kind = kindOf(item);
              if (isLocal(
                  kind, outerKind.isEmpty() ? kinds.getOrDefault(container, "") : outerKind)) {
                return Stream.empty();
              } else if (ANONYMOUS.matcher(name).matches()) {
                return symbols(copy, item.get("children"), outer, kind);
              }
              Optional<FileRange> place =
                  item.get("location").isPresent()
                      ? place(copy, item.get("location"))
                      : Optional.of(
                          new FileRange(
                              copy.path(),
                              new ServerRange(item.get("selectionRange"), copy.encoding())));
              return Stream.concat(
                  place.map(found -> new Symbol(name, container, kind, found)).stream(),
                  symbols(
                      copy,
                      item.get("children"),
                      outer.isEmpty() ? name : outer + "." + name,
                      kind));
            });
  }

  private static String kindOf(Json symbol) {
    return KINDS.get(Math.clamp(symbol.get("kind").number(1), 1, KINDS.size()) - 1);
  }

  /** A variable or a member with variables in it holds a function, as in {@code f = () => {}}. */
  private static boolean isLocal(String kind, String outerKind) {
    return VARIABLES.contains(kind)
        ? FUNCTIONS.contains(outerKind)
            || VARIABLES.contains(outerKind)
            || MEMBERS.contains(outerKind)
        : MEMBERS.contains(kind) && FUNCTIONS.contains(outerKind);
  }

  private static Optional<Signature> activeSignature(Json answer) {
    List<Json> all = answer.get("signatures").items();
    if (all.isEmpty()) {
      return Optional.empty();
    }
    int index = Math.clamp(answer.get("activeSignature").number(0), 0, all.size() - 1);
    Json signature = all.get(index);
    String label = signature.get("label").text(LONGEST_HOVER).replace('\n', ' ');
    String which = all.size() > 1 ? (index + 1) + "/" + all.size() : "";
    long active = signature.get("activeParameter").or(answer.get("activeParameter")).number(0);
    List<Json> parameters = signature.get("parameters").items();
    int from = 0;
    int to = label.indexOf('(') + 1;
    for (int i = 0; i <= active && active < parameters.size(); i++) {
      Json name = parameters.get(i).get("label");
      List<Json> ends = name.items();
      from =
          Math.clamp(
              ends.size() == 2 ? ends.getFirst().number(0) : label.indexOf(name.text(), to),
              0,
              label.length());
      to =
          Math.clamp(
              ends.size() == 2 ? ends.getLast().number(0) : (long) from + name.text().length(),
              from,
              label.length());
    }
    boolean isMarked = active >= 0 && active < parameters.size();
    return Optional.of(new Signature(label, from, isMarked ? to : from, which));
  }
}
