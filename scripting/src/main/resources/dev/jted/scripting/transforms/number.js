// Put the line number before each line, as cat -n does
function transform(line, lineNumber) {
  return `${String(lineNumber + 1).padStart(6)}\t${line}`;
}
