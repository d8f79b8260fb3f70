// Line the words up in columns, as column -t does, and keep the first line's indentation
const WIDE = /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{20000}-\u{3fffd}]/gu;
const UNSEEN = /[\p{Mn}\p{Me}\p{Cf}]/gu;

function width(word) {
  if (/^[ -~]*$/.test(word)) return word.length;
  const seen = word.replace(UNSEEN, '');
  return [...seen].length + (seen.match(WIDE)?.length ?? 0);
}

function transform({ lines }) {
  const rows = lines.map(line => line.match(/[^ \t]+/g) ?? []);
  const indentation = lines.find((_, i) => rows[i].length > 0)?.match(/^[ \t]*/)[0];
  const widths = [];
  for (const row of rows) row.forEach((word, i) => widths[i] = Math.max(widths[i] ?? 0, width(word)));

  const padded = (word, i, row) =>
    i + 1 < row.length ? word + ' '.repeat(widths[i] - width(word) + 2) : word;
  return rows.map((row, i) => (row.length > 0 ? indentation + row.map(padded).join('') : lines[i]));
}
