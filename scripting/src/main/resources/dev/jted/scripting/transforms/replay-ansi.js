// Play cursor moves, erasing, backspace and carriage return, and keep what a terminal would show
// Each line is played by itself, so moves up and down are left out, as are colours.
const LAST_COLUMN = 9999;
const TOKEN = new RegExp([
  /\x1b\[(?<parameters>[0-?]*)[ -\/]*(?<command>[@-~])/,
  /\x1b[\]PX^_].*?(?:\x07|\x1b\\|$)/,
  /\x1b[ -\/]*[0-~]/,
  /[\p{Cc}]|.\p{M}*/u,
].map(part => part.source).join('|'), 'gsu');

function transform(line) {
  let cells = [];
  let column = 0;
  let saved = 0;

  function play(command, [first, second]) {
    const count = Math.min(first || 1, LAST_COLUMN);
    switch (command) {
      case 'C': column += count; break;
      case 'D': column = Math.max(0, column - count); break;
      case 'G': column = count - 1; break;
      case 'H': case 'f': column = Math.min(second || 1, LAST_COLUMN) - 1; break;
      case 'E': case 'F': column = 0; break;
      case 's': saved = column; break;
      case 'u': column = saved; break;
      case 'P': cells.splice(column, count); break;
      case '@': cells.splice(column, 0, ...Array(count)); break;
      case 'X': cells.fill(undefined, column, column + count); break;
      case 'K': case 'J':
        if (!first) cells.splice(column);
        else if (first === 1) cells.fill(undefined, 0, column + 1);
        else cells = [];
    }
  }

  for (const { 0: token, groups: { parameters, command } } of line.matchAll(TOKEN)) {
    if (command) {
      if (!/^[<-?]/.test(parameters)) play(command, parameters.split(';').map(Number));
    } else if (token === '\r') column = 0;
    else if (token === '\b') column = Math.max(0, column - 1);
    else if (token === '\x1b7') saved = column;
    else if (token === '\x1b8') column = saved;
    else if (token === '\t') column += 8 - (column % 8);
    else if (!/^\p{Cc}/u.test(token)) cells[column++] = token;
  }
  return Array.from(cells, cell => cell ?? ' ').join('').trimEnd();
}
