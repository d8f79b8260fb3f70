// What a transform returned for a line, as the lines that replace it.
(function linesOf(result, line) {
  'use strict';
  if (result === null || result === undefined || result === false) return [];
  if (result === true) return [line];
  if (typeof result === 'string') return [result];
  if (typeof result === 'number' || typeof result === 'bigint') return [`${result}`];
  if (Array.isArray(result)) return result.flatMap(part => linesOf(part, line));
  if (result instanceof Set) return linesOf([...result], line);

  if (result instanceof Promise) {
    throw new TypeError('The transform returned a promise. A transform cannot be async');
  }
  if (typeof result === 'function') {
    throw new TypeError('The transform returned a function. Call it, as in line.trim()');
  }
  const prototype = Object.getPrototypeOf(result);
  if (prototype === Object.prototype || prototype === null) return [`${JSON.stringify(result)}`];
  const kind = typeof result === 'symbol'
    ? 'a symbol' : `an object of the class ${result.constructor?.name || '?'}`;
  throw new TypeError(`The transform returned ${kind}.`
    + ' Return a string, a number, an array, a plain object, true or null');
})
