// Usage: node reference.mjs LANGUAGE FILE...
// Writes FILE.shiki beside each file: a letter for each UTF-16 unit, c in a comment, s in a string
// and a dot in code.
import { readFileSync, writeFileSync } from 'node:fs';
import { bundledLanguages, createHighlighter } from 'shiki';

// As in VS Code the innermost scope decides, except that all of a comment is comment.
const STRING = /^string\b|^constant\.character\.rune\b/;
const CODE_AGAIN = /^(source|meta\.(embedded|template\.expression|interpolation(?!\.rust)))\b/;
// Grammars also call these strings: a command's bare arguments, its substitutions, YAML's bare words,
// and the text of a Markdown link.
const BARE = /^string\.(unquoted\.(argument|plain|shell)\b|other\.link\..*markdown$)/;
const SUBSTITUTION = /^(meta\.scope\.subshell|string\.interpolated\.(dollar|backtick)\.shell)\b/;

function letter(scopes) {
  let result = '.';
  for (const scope of scopes) {
    if (/^comment\b/.test(scope)) return 'c';
    if (CODE_AGAIN.test(scope) || SUBSTITUTION.test(scope)) result = '.';
    else if (STRING.test(scope) && !BARE.test(scope)) result = 's';
  }
  return result;
}

const [language, ...files] = process.argv.slice(2);
const bundle = (await bundledLanguages[language]()).default;
const embedded = bundle.at(-1).embeddedLangsLazy ?? [];
// Shiki drops injections when it loads a language lazily. It also aims Vue's at a scope that the
// grammar no longer has, which leaves directives and interpolations unread.
const eager = bundle.map(grammar => ({
  ...grammar,
  embeddedLangsLazy: [],
  injectTo: grammar.injectTo?.map(scope => (scope === 'source.vue' ? 'text.html.vue' : scope)),
}));
const shiki = await createHighlighter({ langs: [...embedded, ...eager], themes: [] });
const grammar = shiki.getLanguage(language);
for (const file of files) {
  let stack = null;
  const letters = readFileSync(file, 'utf8').split(/\r\n?|\n/).map(line => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, stack);
    stack = ruleStack;
    return tokens.map(t => letter(t.scopes).repeat(t.endIndex - t.startIndex)).join('');
  });
  writeFileSync(file + '.shiki', letters.join('\n') + '\n');
}
