// Count the copies of each line, the most frequent first
const counts = new Map();
for (const line of lines) counts.set(line, (counts.get(line) ?? 0) + 1);

[...counts]
  .sort((a, b) => b[1] - a[1])
  .map(([line, count]) => `${String(count).padStart(7)} ${line}`)
