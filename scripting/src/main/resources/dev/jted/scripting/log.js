// Makes a transform's console print to the editor.
(function (print, inspect) {
  'use strict';
  const plain = value => (typeof value === 'string' ? value : inspect(value));
  const log = (...values) => { print(values.map(plain).join(' ')); };
  Object.assign(console, { log, info: log, warn: log, error: log, debug: log });
})
