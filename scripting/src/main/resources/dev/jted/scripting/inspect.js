// Any value as readable text of bounded size, in the manner of Node. Getters are not run.
(function () {
  'use strict';
  const WIDTH = 72;
  const MOST_ITEMS = 100;
  const MOST_VALUES = 2000;
  const MOST_CHARACTERS = 10000;
  const ESCAPES = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\\': '\\\\', "'": "\\'" };

  /** The key of a method that gives the properties to show for its object. */
  const summary = Symbol('summary');

  const more = (count, noun) => `... ${count} more ${noun}${count === 1 ? '' : 's'}`;

  function escape(character) {
    const code = character.charCodeAt(0).toString(16).toUpperCase();
    return ESCAPES[character] ?? (code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, '0')}`);
  }

  function quote(text, limit) {
    const shown = `'${text.slice(0, limit).replace(/[\p{Cc}\p{Cs}\\']/gu, escape)}'`;
    return text.length > limit ? shown + more(text.length - limit, 'character') : shown;
  }

  function keyName(key) {
    if (typeof key === 'symbol') return `[${key.toString()}]`;
    return /^[A-Za-z_$][\w$]*$/.test(key) ? key : quote(key, WIDTH);
  }

  function functionName(fn) {
    return /^class\b/.test(Function.prototype.toString.call(fn))
      ? `[class ${fn.name || '(anonymous)'}]`
      : fn.name ? `[Function: ${fn.name}]` : '[Function (anonymous)]';
  }

  /** The first of some items, each described, and a note of how many are left. */
  function some(items, size, describe) {
    const parts = [];
    for (const item of items) {
      if (parts.length === MOST_ITEMS) return [...parts, more(size - MOST_ITEMS, 'item')];
      parts.push(describe(item));
    }
    return parts;
  }

  /** On one line if that fits; else short items fill lines, and others take one each. */
  function layOut(open, parts, close, level) {
    if (parts.length === 0) return open + close;
    const flat = `${open} ${parts.join(', ')} ${close}`;
    if (flat.length + 2 * level <= WIDTH && !flat.includes('\n')) return flat;
    const fill = close === ']' && parts.slice(0, MOST_ITEMS).every(part => part.length <= 16);
    const rows = [];
    for (const part of parts) {
      if (fill && rows.at(-1)?.length + part.length < WIDTH) rows.push(`${rows.pop()}, ${part}`);
      else rows.push(part);
    }
    return `${open}\n  ${rows.join(',\n').replaceAll('\n', '\n  ')}\n${close}`;
  }

  function inspect(root, depth = 2) {
    const ancestors = [];
    let budget = MOST_VALUES;

    function show(value) {
      budget--;
      switch (typeof value) {
        case 'string': return quote(value, ancestors.length === 0 ? MOST_CHARACTERS : 200);
        case 'bigint': return `${value}n`;
        case 'function': return functionName(value);
        case 'object': return value === null ? 'null' : showObject(value);
        default: return Object.is(value, -0) ? '-0' : String(value);
      }
    }

    function showObject(object) {
      if (object instanceof RegExp) return String(object);
      if (object instanceof Error) return `[${object}]`;
      if (object instanceof Date) return isNaN(object) ? 'Invalid Date' : object.toISOString();
      if (ancestors.includes(object)) return '[Circular]';
      const kind = Object.getPrototypeOf(object)?.constructor?.name || 'Object';
      if (ancestors.length > depth || budget < 0) return `[${kind}]`;
      ancestors.push(object);
      try {
        return layOut(...contents(object, kind), ancestors.length - 1);
      } catch {
        return `[${kind}]`; // It only looks like its kind, as Map.prototype does.
      } finally {
        ancestors.pop();
      }
    }

    function contents(object, kind) {
      if (Array.isArray(object)) return ['[', some(object, object.length, show), ']'];
      if (ArrayBuffer.isView(object) && 'length' in object) {
        return [`${kind}(${object.length}) [`, some(object, object.length, show), ']'];
      }
      if (object instanceof Set || object instanceof Map) {
        const entry = object instanceof Set ? show : ([k, v]) => `${show(k)} => ${show(v)}`;
        return [`${kind}(${object.size}) {`, some(object, object.size, entry), '}'];
      }
      const shown = object[summary]?.() ?? object;
      const keys = Reflect.ownKeys(shown)
        .filter(key => Object.prototype.propertyIsEnumerable.call(shown, key));
      const parts = some(keys, keys.length, key => `${keyName(key)}: ${property(shown, key)}`);
      return [kind === 'Object' ? '{' : `${kind} {`, parts, '}'];
    }

    function property(object, key) {
      const { get, set, value } = Object.getOwnPropertyDescriptor(object, key);
      return get && set ? '[Getter/Setter]' : get ? '[Getter]' : set ? '[Setter]' : show(value);
    }

    return show(root);
  }

  return Object.assign(inspect, { summary });
})()
