// Turn ANSI colours and styles into HTML spans, for use inside <pre>
// A style lasts until it is reset, also across lines; each line's spans are closed on that line.
const BASIC = [
  '#000000', '#cd0000', '#00cd00', '#cdcd00', '#0000ee', '#cd00cd', '#00cdcd', '#e5e5e5',
  '#7f7f7f', '#ff0000', '#00ff00', '#ffff00', '#5c5cff', '#ff00ff', '#00ffff', '#ffffff',
];
const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };
const SWITCHES = {
  1: { bold: true }, 2: { faint: true }, 3: { italic: true }, 4: { underline: true },
  7: { inverse: true }, 9: { strike: true }, 22: { bold: false, faint: false },
  23: { italic: false }, 24: { underline: false }, 27: { inverse: false }, 29: { strike: false },
  39: { color: null }, 49: { background: null },
};
const STYLE = /\x1b\[([\d;:]*)m/;
const OTHER_ESCAPES = /\x1b(?:\[[0-?]*[ -\/]*[@-~]|[\]PX^_].*?(?:\x07|\x1b\\|$)|[ -\/]*[0-~])?/gs;

let style = {};

const rgb = (...parts) =>
  '#' + parts.map(part => Math.min(part || 0, 255).toString(16).padStart(2, '0')).join('');

function indexed(n) {
  if (n < 16) return BASIC[n];
  if (n >= 232) return rgb(...Array(3).fill(8 + 10 * (n - 232)));
  const level = step => (step === 0 ? 0 : 55 + 40 * step);
  return rgb(...[36, 6, 1].map(unit => level(Math.floor((n - 16) / unit) % 6)));
}

// Takes "5;n" or "2;r;g;b" from the front of the codes.
function extended(codes) {
  const next = () => Number(codes.shift() ?? 0) || 0;
  return next() === 5 ? indexed(next()) : rgb(next(), next(), next());
}

function apply(codes) {
  while (codes.length > 0) {
    const [code, ...details] = codes.shift().split(':').map(Number);
    if (details.length > 4) details.splice(1, 1); // 38:2::r:g:b has a colour space.
    const color = () => extended(details.length > 0 ? details : codes);
    if (code === 0) style = {};
    else if (code === 38) style.color = color();
    else if (code === 48) style.background = color();
    else if (code === 58) color(); // The colour of underlines is not shown.
    else if (code === 4 && details[0] === 0) style.underline = false;
    else if (code >= 30 && code <= 37) style.color = BASIC[code - 30];
    else if (code >= 40 && code <= 47) style.background = BASIC[code - 40];
    else if (code >= 90 && code <= 97) style.color = BASIC[code - 90 + 8];
    else if (code >= 100 && code <= 107) style.background = BASIC[code - 100 + 8];
    else Object.assign(style, SWITCHES[code]);
  }
}

function css() {
  const [color, background] = style.inverse
    ? [style.background ?? 'Canvas', style.color ?? 'CanvasText']
    : [style.color, style.background];
  const lines = [style.underline && 'underline', style.strike && 'line-through'].filter(Boolean);
  return [
    color && `color:${color}`,
    background && `background-color:${background}`,
    style.bold && 'font-weight:bold',
    style.faint && 'opacity:0.6',
    style.italic && 'font-style:italic',
    lines.length > 0 && `text-decoration:${lines.join(' ')}`,
  ].filter(Boolean).join(';');
}

function span(text) {
  const html = text.replace(OTHER_ESCAPES, '').replace(/[&<>"']/g, c => ENTITIES[c]);
  return html && css() ? `<span style="${css()}">${html}</span>` : html;
}

function transform(line) {
  // Splitting at a pattern with a group gives text, codes, text, codes and so on.
  return line.split(STYLE).map((part, i) => {
    if (i % 2 === 0) return span(part);
    apply(part.split(';'));
    return '';
  }).join('');
}
