package dev.jted.highlight.textmate;

import com.grack.nanojson.JsonObject;
import java.util.ArrayList;
import java.util.List;

/** The rules of one file, shared by every grammar that includes it. */
final class GrammarFile {
  /** Rules that apply wherever a selector matches, ahead of the usual ones or behind them. */
  record Injection(Selector selector, Rule rule) {}

  final String scope;
  final Rule root;

  /** Those that apply when this file is the language's own. */
  final List<Injection> injections = new ArrayList<>();

  /** Those that apply when it is injected into another. */
  final List<Injection> asInjection = new ArrayList<>();

  GrammarFile(JsonObject json) {
    scope = json.getString("scopeName");
    root = Rule.root(json);
    JsonObject injected = json.getObject("injections", new JsonObject());
    for (String selectors : injected.keySet()) {
      inject(selectors, new Rule(injected.getObject(selectors), root), injections);
    }
    if (json.isString("injectionSelector")) {
      inject(json.getString("injectionSelector"), root, asInjection);
    }
  }

  private static void inject(String selectors, Rule rule, List<Injection> into) {
    for (Selector selector : Selector.parseAll(selectors)) {
      into.add(new Injection(selector, rule));
    }
  }
}
