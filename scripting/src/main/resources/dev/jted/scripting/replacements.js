// The replacements of a function that is known to be line.replace(...).replace(...), in order.
// It is called once, on a stand-in for the line that notes them.
(function (chain) {
  'use strict';
  const replacements = [];
  function note(regex, replacement) {
    replacements.push(typeof replacement === 'string'
      ? replacement
      : (...groups) => `${replacement(...groups.map(group => group ?? undefined))}`);
    return this;
  }
  chain({ replace: note, replaceAll: note });
  return replacements;
})
