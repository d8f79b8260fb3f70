// Turns a script about another unit than the line into a function of one string, like any other.
// The unit's variables are global, so that every function of the script sees them.
(function (factory, unit, takesObject, usesLines, separator, printsLines) {
  'use strict';

  function start() {
    const transform = factory();
    if (typeof transform !== 'function') throw new TypeError('transform is not a function');
    return transform;
  }

  // Without a regex, which takes the interpreter several times longer.
  function splitAtBlanks(line) {
    const parts = (line.includes('\t') ? line.replaceAll('\t', ' ') : line).split(' ');
    return parts.includes('') ? parts.filter(Boolean) : parts;
  }

  // As in awk: a space means any blanks, one character is itself, and more are a regex.
  // awk reads the separator as a string first, so a doubled backslash is one.
  function splitter() {
    if (separator === ' ') return splitAtBlanks;
    if (separator === '') return line => [...line];
    const literal = separator === '\\t' ? '\t' : separator.replaceAll('\\\\', '\\');
    const regex = [...literal].length > 1 && regexOf(literal);
    if (!regex) return line => line.split(literal);
    return line => {
      // Not split, which would make fields of the regex's groups.
      const fields = [];
      let from = 0;
      for (const match of line.matchAll(regex)) {
        if (match[0] === '') continue;
        fields.push(line.slice(from, match.index));
        from = match.index + match[0].length;
      }
      return [...fields, line.slice(from)];
    };
  }

  // Null for what can only be meant as it is written, such as ||, |~|, $$ or **.
  function regexOf(written) {
    // In POSIX, a ] that comes first in a class is one of its members.
    const source = written.replace(/(?<!\\)\[(\^?)\](?=.*\])/g, '[$1\\]');
    try {
      const regex = /\[:\w+:\]/.test(source) ? withPosixClasses(source) : new RegExp(source, 'g');
      return regex.test('') && /^\||\|\||\|$|^[$^]+$/.test(source) ? null : regex;
    } catch {
      return null;
    }
  }

  // The u flag, which \p needs, allows few escapes, so an escaped sign is given by its code.
  function withPosixClasses(source) {
    const classes = {
      alnum: '\\p{L}\\p{M}\\d', alpha: '\\p{L}\\p{M}', blank: '\\t\\p{Zs}', cntrl: '\\p{Cc}',
      digit: '\\d', graph: '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}', lower: '\\p{Ll}', print: '\\P{Cc}',
      punct: '\\p{P}\\p{S}', space: '\\s', upper: '\\p{Lu}', xdigit: '\\p{AHex}',
    };
    const translated = source.replace(/\[:(\w+):\]|\\(\W)/gu, (written, name, sign) =>
      sign ? `\\u{${sign.codePointAt(0).toString(16)}}` : classes[name] ?? written);
    return new RegExp(translated, 'gu');
  }

  function linesIn(text) {
    const lines = text.split('\n');
    if (lines.at(-1) === '') lines.pop();
    return lines;
  }

  // One string crosses to Java much faster than a million. A CR would join the LF after it.
  function packed(items) {
    let count = 0;
    while (typeof items[count] === 'string') count++;
    const joined = count > 0 && count === items.length ? items.join('\n') : null;
    if (joined !== null && !joined.includes('\r')) return joined;
    if (items.flat(Infinity).includes(true)) {
      throw new TypeError('The transform returned true in an array. To keep some lines, use filter');
    }
    return items;
  }

  if (unit === 'FIELDS') {
    const [split, transform] = [splitter(), start()];
    return (line, lineNumber, context) => {
      const fields = globalThis.fields = line === '' ? [] : split(line);
      return transform(takesObject ? { fields, line, lineNumber } : line, lineNumber, context);
    };
  }

  if (unit === 'SELECTION') {
    const transform = start();
    let index = 0;
    return (selection, lineNumber, context) => {
      const given = { selection, index: index++ };
      Object.assign(globalThis, given);
      return transform(takesObject ? { ...given, lineNumber } : selection, lineNumber, context);
    };
  }

  return (text, lineNumber, context) => {
    const given = usesLines ? { lines: linesIn(text) } : {};
    if (unit === 'TEXT') given.text = text;
    Object.assign(globalThis, given);
    const result = start()({ ...given, lineNumber }, lineNumber, context);
    if (!printsLines) return result;
    if (Array.isArray(result)) return packed(result);
    if (result instanceof Set) return packed([...result]);
    return result === true && unit === 'LINES' ? linesIn(text) : result;
  };
})
