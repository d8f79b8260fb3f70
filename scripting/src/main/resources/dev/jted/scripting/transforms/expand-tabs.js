// Replace tabs with spaces, up to the next tab stop
const WIDTH = 4;

function transform(line) {
  return line.split('\t').reduce(
    (done, part) => done + ' '.repeat(WIDTH - ([...done].length % WIDTH)) + part);
}
