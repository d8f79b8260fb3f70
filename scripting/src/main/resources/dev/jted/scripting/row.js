// What the records of one table share. A record's cells are plain properties, which is quick; its
// prototype answers for a column's index, and for a name that is no column.
'use strict';
(function (description, ...columns) {
  const MOST_NAMED = 40;
  const known = new Set(columns);

  function missing(key) {
    const shown = columns.slice(0, MOST_NAMED).map(name => JSON.stringify(name)).join(', ');
    const more = columns.length > MOST_NAMED ? ` and ${columns.length - MOST_NAMED} more` : '';
    return new ReferenceError(
      `There is no column ${JSON.stringify(key)}. The columns are ${shown}${more} (${description})`);
  }

  // The name of the column that a key stands for: itself, or else the one at that index.
  function nameOf(key) {
    const isIndex = typeof key === 'string' && !known.has(key) && `${key | 0}` === key;
    return isIndex ? columns.at(key) ?? key : key;
  }

  const methods = {
    * [Symbol.iterator]() { yield* Object.values(this); },
  };

  const prototype = new Proxy(methods, {
    get(_, key, row) {
      const name = nameOf(key);
      if (name !== key) return row[name];
      if (known.has(key)) return undefined;
      if (typeof key === 'symbol' || key in methods || key === 'toJSON') {
        return Reflect.get(methods, key, row);
      }
      throw missing(key);
    },
    set: (_, key, value, row) => Reflect.defineProperty(
      row, nameOf(key), { value, writable: true, enumerable: true, configurable: true }),
  });

  // Slower, and only for the two things that a prototype cannot do: JavaScript lists keys that are
  // numbers first, and does not ask a prototype about a delete.
  const traps = {
    ownKeys(row) {
      const keys = Reflect.ownKeys(row);
      const own = new Set(keys);
      return [...columns.filter(name => own.has(name)), ...keys.filter(key => !known.has(key))];
    },
    deleteProperty(row, key) {
      const name = nameOf(key);
      if (!known.has(name) && !Object.hasOwn(row, name)) throw missing(key);
      return delete row[name];
    },
  };

  return [prototype, row => new Proxy(row, traps)];
})
