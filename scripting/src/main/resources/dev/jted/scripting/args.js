// Defines args from names and values in turn. A name that was not given reads as undefined.
'use strict';
(function (...given) {
  const args = Object.create(null);
  for (let i = 0; i < given.length; i += 2) args[given[i]] = given[i + 1];
  globalThis.args = args;
})
