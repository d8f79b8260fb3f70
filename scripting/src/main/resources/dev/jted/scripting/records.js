// Turns a script about row, rows or json into a function of that unit. The caller also puts the unit
// in its global variable, so that every function of the script sees it.
(function (factory, name, takesObject) {
  'use strict';

  function start() {
    const transform = factory();
    if (typeof transform !== 'function') throw new TypeError('transform is not a function');
    if (!takesObject) return transform;
    return (unit, lineNumber, context) => transform({ [name]: unit, lineNumber }, lineNumber, context);
  }

  // As for lines, the top level of a script about rows runs when they are there.
  return name === 'rows' ? (...given) => start()(...given) : start();
})
