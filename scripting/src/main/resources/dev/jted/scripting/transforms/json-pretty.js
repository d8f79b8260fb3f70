// Spread each line of JSON over several indented lines
// Only white space changes: JSON.stringify would round long numbers and reorder keys.
const TOKEN = /"(?:\\.|[^"\\])*"|[{[]\s*[}\]]|[{}[\],:]|\s+/g;

function transform(line) {
  if (line.trim() === '') return line;
  JSON.parse(line); // Stops at a line that is not JSON.
  let depth = 0;
  const newline = () => '\n' + '  '.repeat(depth);
  return line.replace(TOKEN, token => {
    switch (token) {
      case '{': case '[': depth++; return token + newline();
      case '}': case ']': depth--; return newline() + token;
      case ',': return token + newline();
      case ':': return ': ';
      default: return token.trim();
    }
  });
}
