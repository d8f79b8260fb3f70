// csv.parse and csv.format, by RFC 4180. jted.d.ts documents them. The reader is that of row.
(read => { globalThis.csv ??= (function () {
  'use strict';

  // The separator and the title of the last text parsed, so that a table is written back as it came.
  let current = null;
  let title = '';

  function checked(separator) {
    if (typeof separator === 'string' && /^[^"\r\n]+$/.test(separator)) return separator;
    throw new TypeError('A CSV separator is a string without quotes and line ends');
  }

  return {
    parse(text, separator) {
      if (typeof text !== 'string') throw new TypeError('csv.parse takes a string, such as text');
      // A number is the index that comes with lines.map(csv.parse).
      const isGiven = separator !== undefined && typeof separator !== 'number';
      const table = JSON.parse(read(text, isGiven ? checked(separator) : '', current ?? ''));
      if (table.error) throw new SyntaxError(table.error);
      [current, title] = [table.separator || null, table.title];
      return table.rows;
    },

    format(rows, given) {
      if (!Array.isArray(rows) || !rows.every(Array.isArray)) {
        throw new TypeError('csv.format takes an array of rows, each an array of fields');
      }
      const separator = given === undefined ? current ?? ',' : checked(given);
      const special = /["\r\n]/;
      const write = value => {
        const field = `${value ?? ''}`;
        const isPlain = !field.includes(separator) && !special.test(field);
        return isPlain ? field : `"${field.replaceAll('"', '""')}"`;
      };
      const lines = rows.map(row => row.map(write).join(separator));
      // Bare, an empty last row would read as the line end of the row before it.
      if (lines.length > 1 && lines.at(-1) === '') lines[lines.length - 1] = '""';
      return (given === undefined ? title : '') + lines.join('\n');
    },
  };
})(); })
