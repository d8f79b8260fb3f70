// Turns a script about row, rows or json into a function of that unit. The unit's variable is
// global, so that every function of the script sees it.
(function (factory, name, takesObject) {
  'use strict';

  function start() {
    const transform = factory();
    if (typeof transform !== 'function') throw new TypeError('transform is not a function');
    return transform;
  }

  // As for lines, the top level of a script about rows runs when they are there.
  const transform = name === 'rows' ? (...given) => start()(...given) : start();

  return (unit, lineNumber, context) => {
    globalThis[name] = unit;
    return transform(takesObject ? { [name]: unit, lineNumber } : unit, lineNumber, context);
  };
})
