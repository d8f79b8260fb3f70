// Take one field from each line of JSON, and drop the lines without it
// Name the field here; a dotted path such as 'user.name' reaches inside.
const FIELD = 'message';

// JSON.parse rounds numbers, so they go through it as strings that start with #. Real strings get
// a $ to tell them apart, which also keeps the keys in their order.
const STRING_OR_NUMBER = /"(?:\\.|[^"\\])*"|-?\d[\d.eE+-]*/g;
const mark = token => (token[0] === '"' ? `"$${token.slice(1)}` : `"#${token}"`);
const unmark = token => (token[1] === '$' ? `"${token.slice(2)}` : token.slice(2, -1));

const find = (json, prefix) => FIELD.split('.').reduce(
  (parent, key) => parent?.[Array.isArray(parent) ? key : prefix + key], JSON.parse(json));

function transform(line) {
  if (line.trim() === '') return null;
  const value = find(line, '');
  if (value === undefined || typeof value === 'string') return value;
  const marked = find(line.replace(STRING_OR_NUMBER, mark), '$');
  return typeof marked === 'string' || typeof marked === 'object'
    ? JSON.stringify(marked).replace(STRING_OR_NUMBER, unmark)
    : JSON.stringify(value);
}
