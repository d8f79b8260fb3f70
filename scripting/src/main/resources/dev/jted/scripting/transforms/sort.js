// Sort the lines by character code, as LC_ALL=C sort does
// JavaScript puts emoji, which are surrogates, before U+E000 to U+FFFF. So the two ranges trade places.
const rotate = by => line => line.replace(/[\ud800-\uffff]/g, unit =>
  String.fromCharCode(0xd800 + (unit.charCodeAt(0) - 0xd800 + by) % 0x2800));

/[\ue000-\uffff]/.test(lines.join(''))
  ? lines.map(rotate(0x2000)).sort().map(rotate(0x800))
  : lines.sort()
