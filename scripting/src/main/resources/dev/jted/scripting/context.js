// A transform's third argument. One object serves a whole run, so a line costs nothing for it,
// and no line is read ahead unless the script asks.
(function (path, language, neighbour, isLast, stop) {
  'use strict';
  // Clears RegExp.$1 and its kin if an earlier run set them. A first regex is slow to compile.
  if (RegExp.input !== '') RegExp('^').test('');
  const context = {
    get path() { return path() ?? null; },
    get language() { return language(); },
    get previous() { return neighbour(-1) ?? null; },
    get next() { return neighbour(1) ?? null; },
  };
  // Not enumerable: a script that prints or copies the context gets the text's facts alone.
  return Object.freeze(Object.defineProperties(context, {
    last: { get: () => isLast() },
    stop: { value() { stop(); return true; } },
  }));
})
