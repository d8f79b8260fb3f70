// Add up the numbers, one on each line, without rounding
const NUMBER = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([-+]?\d{1,3}))?$/i;

function transform({ lines }, firstLineNumber) {
  // The total is a whole number of units of its last decimal place, so 0.1 + 0.2 is 0.3.
  let [total, places] = [0n, 0];
  lines.forEach((line, i) => {
    const number = line.trim();
    if (number === '') return;
    const parts = NUMBER.exec(number);
    if (!parts) {
      throw new Error(`Line ${firstLineNumber + i + 1} is not a number: ${number.slice(0, 40)}`);
    }
    const fraction = parts[3] ?? '';
    const itsPlaces = fraction.length - (parts[4] ?? 0);
    if (itsPlaces > places) [total, places] = [total * 10n ** BigInt(itsPlaces - places), itsPlaces];
    total += BigInt(parts[1] + parts[2] + fraction + '0'.repeat(places - itsPlaces));
  });
  const digits = String(total < 0 ? -total : total).padStart(places + 1, '0');
  const point = digits.length - places;
  return (total < 0 ? '-' : '') + digits.slice(0, point) + (places ? '.' : '') + digits.slice(point);
}
