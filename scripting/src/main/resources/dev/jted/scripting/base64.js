// atob and btoa, as in a browser: each character of the plain text stands for one byte.
(function (encode, decode) {
  'use strict';
  const fail = message => { throw Object.assign(new Error(message), { name: 'InvalidCharacterError' }); };

  globalThis.btoa ??= function btoa(bytes) {
    const text = `${bytes}`;
    const wide = /[^\0-\xff]/u.exec(text);
    if (wide) {
      fail(`btoa takes bytes, and ${wide[0]} is none. `
        + 'For UTF-8, give it String.fromCharCode(...new TextEncoder().encode(text))');
    }
    return encode(text);
  };

  globalThis.atob ??= function atob(base64) {
    const text = `${base64}`.replace(/[\t\n\f\r ]+/g, '');
    const digits = text.length % 4 === 0 ? text.replace(/==?$/, '') : text;
    const stray = /[^A-Za-z0-9+/]/u.exec(digits);
    if (stray) fail(`atob takes Base64, which has no ${stray[0]} there`);
    if (digits.length % 4 === 1) fail('atob takes Base64, and this is cut short');
    return decode(digits);
  };
})
