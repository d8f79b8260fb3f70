// Remove ANSI escape sequences: colours, cursor moves, titles and links
function transform(line) {
  return line
    .replace(/\x1b[\]PX^_].*?(?:\x07|\x1b\\|$)/gs, '') // strings, such as a window title
    .replace(/(?:\x1b\[|\x9b)[0-?]*[ -\/]*[@-~]/g, '') // control sequences, such as colours
    .replace(/\x1b[ -\/]*[0-~]/g, ''); // short escapes, such as a choice of character set
}
