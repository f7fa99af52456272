import fc from 'fast-check';
import { expect, it } from 'vitest';
import { formatInstant, parseInstant } from './values.js';

it.each([
  ['2030-01-01T12:00:00Z', 0],
  ['2030-01-01T12:00:00', 0],
  ['2030-01-01T13:30:00+01:30', 0],
  ['2030-01-01T12:00:00.5Z', 500],
  ['2030-01-01T12:00:00.1239999Z', 123],
])('reads the instant %s', (text, milliseconds) => {
  expect(parseInstant(text)).toBe(Date.UTC(2030, 0, 1, 12) + milliseconds);
});

it.each([
  '',
  '2030',
  '2030-01-01',
  '01/02/2030',
  '2030-02-29T00:00:00Z',
  '2030-13-01T00:00:00Z',
  '2030-01-01T25:00:00Z',
])('reads no instant in "%s"', (text) => {
  expect(parseInstant(text)).toBeUndefined();
});

it('reads a day only if its month has it', () => {
  const two = (number) => String(number).padStart(2, '0');
  for (const year of [2028, 2030, 2100])
    for (let month = 1; month <= 12; month++)
      for (let day = 0; day <= 32; day++) {
        const exists = day >= 1 && day <= new Date(Date.UTC(year, month, 0)).getUTCDate();
        const instant = parseInstant(`${year}-${two(month)}-${two(day)}T23:00:00-05:00`);
        expect(instant).toBe(exists ? Date.UTC(year, month - 1, day, 28) : undefined);
      }
});

it('writes any instant as toISOString does, and refuses what that refuses', () => {
  const instant = fc.oneof(
    fc.integer({ min: -8.64e15, max: 8.64e15 }),
    fc.double({ min: -1e9, max: 2e12, noNaN: true }),
  );
  const sameText = (at) => [at, at + 1].every((one) => formatInstant(one) === new Date(one).toISOString());
  fc.assert(
    fc.property(
      instant.filter((at) => at < 8.64e15),
      sameText,
    ),
    { seed: 1, numRuns: 2000, examples: [[86_399_999], [-1]] },
  );
  for (const invalid of [NaN, Infinity]) expect(() => formatInstant(invalid)).toThrow(RangeError);
});
