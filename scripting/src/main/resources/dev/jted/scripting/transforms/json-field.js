// Take one field from each line of JSON, and drop the lines without it
// Name the field here; a dotted path such as 'user.name' reaches inside.
const FIELD = 'message';

function transform(line) {
  if (line.trim() === '') return null;
  const value = FIELD.split('.').reduce((object, key) => object?.[key], JSON.parse(line));
  return typeof value === 'string' ? value : JSON.stringify(value);
}
