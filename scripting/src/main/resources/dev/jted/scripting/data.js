// An object that is neither plain nor an array, as the data that it stands for.
(function (value) {
  'use strict';
  if (value instanceof Set) return [...value];
  if (value instanceof Map) return Object.fromEntries(value);
  if (value instanceof String || value instanceof Number) return value.valueOf();
  if (value instanceof Promise) {
    throw new TypeError('The transform gave a promise. A transform cannot be async');
  }
  if (typeof value === 'function') {
    throw new TypeError('The transform gave a function. Call it, as in row.name.trim()');
  }
  if (typeof value === 'symbol') throw new TypeError('The transform gave a symbol');
  if (value instanceof Date && Number.isNaN(+value)) {
    throw new RangeError('The transform gave an invalid date');
  }
  if (typeof value.toJSON === 'function') return value.toJSON();
  return value instanceof Iterator ? [...value] : { ...value };
})
