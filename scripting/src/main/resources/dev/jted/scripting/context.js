// A transform's third argument. One object serves a whole run, so a line costs nothing for it,
// and no line is read ahead unless the script asks.
(function (path, language, neighbour) {
  'use strict';
  /^/.test(''); // Clears RegExp.$1 and its kin, which an earlier run may have set.
  return Object.freeze({
    path: path ?? null,
    language,
    get previous() { return neighbour(-1) ?? null; },
    get next() { return neighbour(1) ?? null; },
  });
})
