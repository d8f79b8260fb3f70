// Completes a name or a dotted path. Only plain properties are followed, never a user's getter or
// proxy, so pressing Tab cannot run their code. `peek` stands in for the API's own getters.
(function (peek) {
  'use strict';
  const NAME = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;
  const TRAILING_PATH = /(?<![\p{ID_Continue}$.?])(?:\.\.\.)?([\p{ID_Continue}$.?]*)$/u;
  const KEYWORDS = `async await break case catch class const continue default delete else false
    finally for function instanceof let new null return switch throw true try typeof while`
    .split(/\s+/);
  const globalEval = eval;

  // A proxy cannot be told from a plain object, except by noting it when it is made.
  const proxies = new WeakSet();
  const note = proxy => (proxies.add(proxy), proxy);
  const { revocable } = Proxy;
  Proxy.revocable = (target, handler) => {
    const made = revocable(target, handler);
    note(made.proxy);
    return made;
  };
  globalThis.Proxy = new Proxy(Proxy, { construct: (Plain, args) => note(new Plain(...args)) });

  function* chain(value) {
    if (value === null || value === undefined) return;
    // The indices of a long string or array are many, and none of them is a name.
    const indexed = typeof value === 'string' || ArrayBuffer.isView(value)
      || (!proxies.has(value) && Array.isArray(value) && value.length > 1000);
    let object = indexed ? Object.getPrototypeOf(value) : Object(value);
    for (; object !== null && !proxies.has(object); object = Object.getPrototypeOf(object)) {
      yield object;
    }
  }

  function member(value, name) {
    for (const object of chain(value)) {
      const found = Object.getOwnPropertyDescriptor(object, name);
      if (found) return found.get ? peek(found.get) : found.value;
    }
    return undefined;
  }

  function variable(name, variables) {
    if (name in globalThis || !variables.includes(name)) return member(globalThis, name);
    try {
      return globalEval(name);
    } catch {
      return undefined; // Its declaration failed.
    }
  }

  const namesOf = value => [...chain(value)].flatMap(object => Object.getOwnPropertyNames(object));

  return function complete(text, declared) {
    const variables = Array.from(declared);
    const path = TRAILING_PATH.exec(text.slice(-500))?.[1].split(/\??\./) ?? [];
    const start = path.pop()?.replace(/.*\?/, '');
    if (start === undefined || !path.every(name => NAME.test(name))) return [];
    const names = path.length === 0
      ? [...variables, ...namesOf(globalThis), ...KEYWORDS]
      : namesOf(path.slice(1).reduce(member, variable(path[0], variables)));
    return [...new Set(names)]
      .filter(name => name.startsWith(start) && NAME.test(name))
      .filter(name => start !== '' || !(name in Object.prototype))
      .sort();
  };
})
