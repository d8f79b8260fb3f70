// csv.parse and csv.format, by RFC 4180. jted.d.ts documents them.
globalThis.csv ??= (function () {
  'use strict';
  // Of two that fit equally well the first wins, and a tab is seldom part of a field.
  const CANDIDATES = ['\t', ',', ';', '|'];
  const SAMPLED_ROWS = 20;

  // The separator of the last text parsed, so that a table is written back as it came.
  let current = null;

  function checked(separator) {
    if (typeof separator === 'string' && /^[^"\r\n]+$/.test(separator)) return separator;
    throw new TypeError('A CSV separator is a string without quotes and line ends');
  }

  function fail(text, at, problem) {
    throw new SyntaxError(`Line ${text.slice(0, at).split('\n').length} of the CSV ${problem}`);
  }

  function endOfLine(text, from) {
    const newline = text.indexOf('\n', from);
    if (newline < 0) return text.length;
    return newline > from && text[newline - 1] === '\r' ? newline - 1 : newline;
  }

  function closingQuote(text, opening) {
    let at = text.indexOf('"', opening + 1);
    while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
    return at < 0 ? fail(text, opening, 'opens a quote that is never closed') : at;
  }

  // Adds the fields of a row that has quotes, and returns where the row ends.
  function readQuoted(text, from, separator, row) {
    for (let at = from, end = endOfLine(text, at); ; at += separator.length) {
      if (text[at] === '"') {
        const closing = closingQuote(text, at);
        row.push(text.slice(at + 1, closing).replaceAll('""', '"'));
        at = closing + 1;
        if (at > end) end = endOfLine(text, at);
      } else {
        const length = text.slice(at, end).indexOf(separator);
        row.push(text.slice(at, length < 0 ? end : at + length));
        at += row.at(-1).length;
      }
      if (at === end) return end;
      if (!text.startsWith(separator, at)) fail(text, at, 'has text after a closing quote');
    }
  }

  function read(text, separator, mostRows) {
    const rows = [];
    for (let at = 0; at < text.length && rows.length < mostRows;) {
      let end = endOfLine(text, at);
      const line = text.slice(at, end);
      let row = [];
      if (line.includes('"')) end = readQuoted(text, at, separator, row);
      else row = line.split(separator);
      rows.push(row);
      at = end + (text[end] === '\r' ? 2 : 1);
    }
    return rows;
  }

  // How well a separator explains the first rows: by how many are as wide as the first, then by
  // that width. One row says little, so there the separator of the rows before it wins.
  function fit(text, separator) {
    try {
      const widths = read(text, separator, SAMPLED_ROWS).map(row => row.length).filter(n => n > 1);
      if (widths.length === 0) return 0;
      if (separator === current && endOfLine(text, 0) === text.length) return Infinity;
      return widths.filter(width => width === widths[0]).length + 1 - 1 / widths[0];
    } catch {
      return 0;
    }
  }

  function detect(text) {
    let [best, bestFit] = [null, 0];
    for (const separator of current === null ? CANDIDATES : [current, ...CANDIDATES]) {
      const itsFit = text.includes(separator) ? fit(text, separator) : 0;
      if (itsFit === Infinity) return separator;
      if (itsFit > bestFit) [best, bestFit] = [separator, itsFit];
    }
    return best;
  }

  return {
    parse(text, separator) {
      if (typeof text !== 'string') throw new TypeError('csv.parse takes a string, such as text');
      // A number is the index that comes with lines.map(csv.parse).
      const isGiven = separator !== undefined && typeof separator !== 'number';
      current = isGiven ? checked(separator) : detect(text) ?? current;
      return read(text, current ?? ',', Infinity);
    },

    format(rows, separator = current ?? ',') {
      if (!Array.isArray(rows) || !rows.every(Array.isArray)) {
        throw new TypeError('csv.format takes an array of rows, each an array of fields');
      }
      checked(separator);
      const special = /["\r\n]/;
      const write = value => {
        const field = `${value ?? ''}`;
        const isPlain = !field.includes(separator) && !special.test(field);
        return isPlain ? field : `"${field.replaceAll('"', '""')}"`;
      };
      const lines = rows.map(row => row.map(write).join(separator));
      // Bare, an empty last row would read as the line end of the row before it.
      if (lines.length > 1 && lines.at(-1) === '') lines[lines.length - 1] = '""';
      return lines.join('\n');
    },
  };
})();
