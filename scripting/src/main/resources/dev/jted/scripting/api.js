// The console's globals: buffer, editor, project and console. jted.d.ts documents them.
(function (bridge, newId, inspect, linesOf) {
  'use strict';

  function ask(name, ...args) {
    const [error, value] = bridge(name, ...args);
    if (typeof error === 'string') throw new Error(error);
    return value ?? null;
  }

  // Whole texts are kept until anything may have changed, so that reading them in a loop is cheap.
  const kept = new Map();
  function keep(key, read) {
    if (!kept.has(key)) kept.set(key, read());
    return kept.get(key);
  }

  // The buffers inside their own transform, whose line numbers must hold until it ends. A command
  // or a hook may edit one unseen, so each maps to its text from before the first such chance.
  const transforming = new Map();
  const EDITED_IN_TRANSFORM =
    'A buffer cannot be edited inside its own transform. Return the new line instead';
  function requireEditable(id) {
    if (transforming.has(id)) throw new Error(EDITED_IN_TRANSFORM);
  }

  function act(name, ...args) {
    for (const [id, text] of transforming) transforming.set(id, text ?? bufferOf(id).text);
    try {
      return ask(name, ...args);
    } finally {
      kept.clear();
    }
  }

  function check(holds, name, kind, value) {
    if (holds) return value;
    throw new TypeError(`${name} must be ${kind}, not ${inspect(value, 0)}`);
  }
  const string = (name, value) => check(typeof value === 'string', name, 'a string', value);
  const callable = (name, value) => check(typeof value === 'function', name, 'a function', value);
  const count = (name, value) =>
    check(Number.isSafeInteger(value) && value >= 0, name, 'a whole number from 0', value);

  const ordinal = (name, value) =>
    check(Number.isSafeInteger(value) && value >= 1, name, 'a whole number from 1', value);

  const FIND_OPTIONS = ['regex', 'matchCase', 'wholeWord', 'inSelection', 'wrap'];
  function flagsOf(options = {}) {
    check(typeof options === 'object' && options !== null, 'options', 'an object', options);
    const names = `one of ${FIND_OPTIONS.join(', ')}`;
    return Object.keys(options)
      .map(name => check(FIND_OPTIONS.includes(name), 'each option', names, name))
      .filter(name => options[name]);
  }
  const search = (name, pattern, options, last) =>
    act(name, string('pattern', pattern), flagsOf(options), last);

  function* eachLine(id) {
    for (let first = 0, page; (page = ask('page', id, first)).length > 0; first += page.length) {
      yield* page;
    }
  }

  const hasMixedEnds = text => text.includes('\r\n') && /(?<!\r)\n/.test(text);

  const buffers = new Map();
  function bufferOf(id) {
    if (!buffers.has(id)) buffers.set(id, Object.freeze(new Buffer(id)));
    return buffers.get(id);
  }

  const locationOf = ([path, id, line, column, endLine, endColumn, text, message]) =>
    ({ path, buffer: id < 0 ? null : bufferOf(id), line, column, endLine, endColumn, text, message });

  function fieldsOf(location) {
    const { path, buffer, line, column = 1, text, message } = location ?? {};
    check(path != null || buffer instanceof Buffer, 'each location',
      'an object with a path or a buffer', location);
    const { endLine = line, endColumn = column } = location;
    const optional = (name, value) => (value == null ? [] : [string(name, value)]);
    ordinal('line', line);
    ordinal('column', column);
    check(endLine > line || (endLine === line && endColumn >= column), 'the end of a location',
      'at or after its start', location);
    return [
      optional('path', path), path == null ? idOf(buffer) : 0,
      line, column, ordinal('endLine', endLine), ordinal('endColumn', endColumn),
      optional('text', text), optional('message', message),
    ];
  }

  let idOf;
  class Buffer {
    #id;
    static { idOf = buffer => buffer.#id; }
    constructor(id) { this.#id = id; }

    get path() { return ask('path', this.#id); }
    get language() { return ask('language', this.#id); }
    get modified() { return ask('isModified', this.#id); }
    get length() { return ask('length', this.#id); }
    get lineCount() { return ask('lineCount', this.#id); }

    get text() { return keep(`text ${this.#id}`, () => ask('text', this.#id)); }
    set text(text) { this.replace(0, this.length, string('text', text)); }

    get lines() { return keep(`lines ${this.#id}`, () => [...eachLine(this.#id)]).slice(); }
    set lines(lines) {
      check(Array.isArray(lines), 'lines', 'an array', lines);
      const wanted = lines.map(line => string('each line', line));
      const last = this.lineCount - 1;
      if (last < 0) {
        this.text = wanted.map(line => `${line}\n`).join('');
      } else if (wanted.length > 0 && wanted.length !== last + 1 && hasMixedEnds(this.text)) {
        // Line by line, the ends would stay at their numbers and not with their lines.
        this.text = wanted.join('\r\n') + (this.text.endsWith('\n') ? '\r\n' : '');
      } else {
        this.transform((_, i) => (i < last ? wanted[i] : wanted.slice(last)));
      }
    }
    line(index) { return ask('line', this.#id, count('index', index)); }

    get selections() {
      return Array.from(ask('selections', this.#id), ([anchor, head]) =>
        ({ anchor, head, from: Math.min(anchor, head), to: Math.max(anchor, head) }));
    }
    set selections(spans) {
      check(Array.isArray(spans) && spans.length > 0, 'selections', 'a non-empty array', spans);
      act('select', this.#id, spans.flatMap(span => {
        const anchor = count('anchor', span?.anchor ?? span?.from);
        return [anchor, count('head', span.head ?? span.to ?? anchor)];
      }));
    }

    get problems() {
      return Array.from(ask('problems', this.#id), ([place, from, to, severity]) =>
        ({ ...locationOf(place), from, to, severity }));
    }

    replace(from, to, text) {
      if (count('from', from) > count('to', to)) {
        throw new RangeError(`from (${from}) must not be after to (${to})`);
      }
      requireEditable(this.#id);
      act('replace', this.#id, from, to, string('text', text));
    }

    transform(fn) {
      callable('transform', fn);
      requireEditable(this.#id);
      transforming.set(this.#id, null);
      let changes;
      try {
        changes = this.#changesBy(fn);
        const before = transforming.get(this.#id);
        if (before !== null && before !== this.text) throw new Error(EDITED_IN_TRANSFORM);
      } finally {
        transforming.delete(this.#id);
      }
      if (changes.length > 0) act('replaceLines', this.#id, changes);
      return changes.length / 2;
    }

    // A line's number, then its new lines, for each line that changes.
    #changesBy(fn) {
      const { path, language, lineCount } = this;
      const changes = [];
      const lines = eachLine(this.#id);
      let [previous, line] = [null, lines.next().value];
      let stopped = false;
      const stop = { value: () => (stopped = true) };
      for (let number = 0; number < lineCount && line !== undefined && !stopped; number++) {
        const next = lines.next().value;
        const context = Object.freeze(Object.defineProperties(
          { path, language, previous, next: next ?? null },
          { last: { value: next === undefined }, stop }));
        const result = linesOf(fn(line, number, context), line);
        if (result.length !== 1 || result[0] !== line) changes.push(number, result);
        [previous, line] = [line, next];
      }
      return changes;
    }

    save() { act('save', this.#id); }
    show() { act('show', this.#id); }

    [inspect.summary]() {
      const { path, language, lineCount, modified } = this;
      return { path, language, lineCount, modified };
    }
  }

  // The functions that were handed to the editor, which knows them by number.
  const callbacks = new Map();
  function remember(fn) {
    const id = newId();
    callbacks.set(id, fn);
    return id;
  }

  // The names that scripts have given commands. Asking about every name would slow macros down.
  const defined = new Set();

  // A command may run a command, and a hook may cause a hook, but only so deep.
  const DEEPEST = 50;
  let depth = 0;
  function call(callback, id) {
    if (!callbacks.has(callback)) {
      throw new Error('This function was lost when the console was reset. Run its script again');
    }
    if (depth === DEEPEST) {
      throw new RangeError(`Commands and hooks have called each other ${DEEPEST} deep`);
    }
    depth++;
    try {
      callbacks.get(callback)(bufferOf(id));
    } finally {
      depth--;
    }
  }

  const editor = Object.freeze({
    get buffers() { return Array.from(ask('buffers'), id => bufferOf(id)); },
    open(path) { return bufferOf(act('open', string('path', path))); },
    create(text = '') { return bufferOf(act('create', string('text', text))); },

    get layout() { return ask('layout'); },
    set layout(name) { act('setLayout', string('layout', name)); },

    get commands() { return Array.from(ask('commands')); },
    run(command, options) {
      string('command', command);
      for (let left = count('times', options?.times ?? 1); left > 0; left--) {
        const callback = defined.has(command) ? ask('callbackOf', command) : 0;
        if (callback > 0) call(callback, ask('activeBuffer'));
        else act('run', command);
      }
    },
    define(name, title, action) {
      if (action === undefined && typeof title === 'function') [title, action] = [name, title];
      ask('define', string('name', name), string('title', title),
        remember(callable('action', action)));
      defined.add(name);
    },
    bind(key, command) { ask('bind', string('key', key), string('command', command)); },

    type(text) { act('type', string('text', text)); },
    paste(text) { act('paste', string('text', text)); },
    complete(word) { act('complete', string('word', word)); },
    answer(text, row = '') { act('answer', string('text', text), string('row', row)); },
    find(pattern, options) { search('find', pattern, options, 'FIRST'); },
    findNext(pattern, options) { search('find', pattern, options, 'NEXT'); },
    findPrevious(pattern, options) { search('find', pattern, options, 'PREVIOUS'); },
    replaceMatch(pattern, replacement, options) {
      search('replaceMatch', pattern, options, string('replacement', replacement));
    },
    replaceAll(pattern, replacement, options) {
      return search('replaceAll', pattern, options, string('replacement', replacement));
    },

    get locations() { return Array.from(ask('locations'), locationOf); },
    set locations(locations) {
      check(Array.isArray(locations), 'locations', 'an array', locations);
      act('setLocations', Array.from(locations, fieldsOf));
    },

    onOpen(hook) { ask('onOpen', remember(callable('hook', hook))); },
    beforeSave(hook) { ask('beforeSave', remember(callable('hook', hook))); },
    message(text) { ask('message', format([text])); },
  });

  const project = Object.freeze({
    files(glob = '**') { return Array.from(ask('files', string('glob', glob))); },
    search(query, limit = 100) {
      return Array.from(ask('search', string('query', query), count('limit', limit)),
        ([path, line, column, text, definition, near]) =>
          ({ path, line, column, text, definition, near }));
    },
  });

  const plain = value => (typeof value === 'string' ? value : inspect(value));
  const PLACEHOLDERS = {
    s: plain,
    d: Number,
    i: parseInt,
    f: parseFloat,
    j: JSON.stringify,
    o: inspect,
    O: inspect,
  };
  function format([first, ...rest]) {
    const head = typeof first === 'string' && rest.length > 0
      ? first.replace(/%([sdifjoO%])/g, (all, kind) =>
        (kind === '%' ? '%' : rest.length > 0 ? PLACEHOLDERS[kind](rest.shift()) : all))
      : first;
    return [head, ...rest].map(plain).join(' ');
  }
  function log(...values) {
    ask('print', values.length > 0 ? format(values).split(/\r?\n/) : ['']);
  }

  const activeBuffer = () => bufferOf(ask('activeBuffer'));
  Object.defineProperty(globalThis, 'buffer', {
    get: activeBuffer,
    set() { throw new TypeError('buffer is always the active buffer. Use other.show() to switch'); },
    configurable: true,
  });
  Object.assign(globalThis, {
    editor,
    project,
    console: { log, info: log, warn: log, error: log, debug: log },
  });

  // For completion: a value of the same kind as each of our getters gives, at no cost.
  const samples = new Map([[activeBuffer, Buffer.prototype]]);
  const kinds = {
    path: '', language: '', text: '', layout: '', modified: false, length: 0, lineCount: 0,
    lines: [], selections: [], buffers: [], commands: [], problems: [], locations: [],
  };
  for (const owner of [Buffer.prototype, editor]) {
    for (const [name, { get }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (get) samples.set(get, kinds[name]);
    }
  }

  return {
    forget(isNested) {
      kept.clear();
      if (isNested) return;
      // A script that is stopped runs no finally block.
      transforming.clear();
      depth = 0;
    },
    peek: getter => samples.get(getter),
    call,
    present(value) {
      if (!(value instanceof Promise)) return () => (value === undefined ? '' : inspect(value));
      let state = '<pending>';
      value.then(
        result => { state = inspect(result); },
        reason => { state = `<rejected> ${inspect(reason)}`; });
      return () => `Promise { ${state} }`;
    },
  };
})
