// Spread each line of JSON over several indented lines
// Numbers keep their digits, even those too long for JavaScript.
const exactly = (key, value, { source }) =>
  typeof value === 'number' ? JSON.rawJSON(source) : value;

function transform(line) {
  return line.trim() === '' ? line : JSON.stringify(JSON.parse(line, exactly), null, 2);
}
