// Keep only the first copy of each line
const seen = new Set();

function transform(line) {
  if (seen.has(line)) return null;
  seen.add(line);
  return line;
}
