import { type Element, optionalAttribute, requiredAttribute } from '#xml';
import { Refusal } from '../refusals/refusal.js';

const DATE_TIME = /^(\d{4}-\d\d-\d\d)(T\d\d:\d\d:\d\d)(\.\d+)?(Z|[+-]\d\d:\d\d)?$/;

/** An xs:dateTime. Without a zone it is UTC, as SAML core 1.3.3 has it, and never the machine's local time. */
export function parseInstant(text: string): number | undefined {
  const [, day = '', time = '', fraction = '', zone = 'Z'] = DATE_TIME.exec(text.trim()) ?? [];
  const instant = Date.parse(day + time + fraction.slice(0, 4) + zone);
  // Date.parse rolls 31 February over into March.
  const rollsOver = day.slice(-2) > '28' && new Date(day).getUTCDate() !== Number(day.slice(-2));
  return Number.isNaN(instant) || rollsOver ? undefined : instant;
}

const DAY_MS = 86_400_000;
let lastDay = { start: 0, text: '1970-01-01T' };

const digits = (value: number, count: number) => String(Math.floor(value)).padStart(count, '0');

/** As `toISOString`, which is slow, and so is asked for the date only when that changes. */
export function formatInstant(instant: number): string {
  const whole = Math.trunc(instant);
  const start = Math.floor(whole / DAY_MS) * DAY_MS;
  if (start !== lastDay.start) lastDay = { start, text: new Date(start).toISOString().slice(0, -13) };
  const ms = whole - start;
  return `${lastDay.text}${digits(ms / 3_600_000, 2)}:${digits((ms / 60_000) % 60, 2)}:${digits((ms / 1000) % 60, 2)}.${digits(ms % 1000, 3)}Z`;
}

/** An xs:boolean, or "True" and "False" as .NET prints them. */
export function parseBoolean(text: string): boolean | undefined {
  const word = text.trim().toLowerCase();
  return word === 'true' || word === '1' ? true : word === 'false' || word === '0' ? false : undefined;
}

export function parseCount(text: string): number | undefined {
  return /^\s*\d{1,9}\s*$/.test(text) ? Number(text) : undefined;
}

function typed<T>(
  element: Element,
  name: string,
  text: string,
  kind: string,
  parse: (text: string) => T | undefined,
): T {
  const value = parse(text);
  if (value !== undefined) return value;
  throw new Refusal('xml-structure', { expected: `${kind} in ${name} of ${element.tagName}`, found: `"${text}"` });
}

/** A reader of an attribute that may be absent, but is refused rather than ignored when it is unreadable. */
function optional<T>(kind: string, parse: (text: string) => T | undefined) {
  return (element: Element | undefined, name: string): T | undefined => {
    const text = optionalAttribute(element, name);
    return element && text !== undefined ? typed(element, name, text, kind, parse) : undefined;
  };
}

export const optionalInstant = optional('a date and time', parseInstant);
export const optionalBoolean = optional('true or false', parseBoolean);
export const optionalCount = optional('a number', parseCount);

export function requiredInstant(element: Element, name: string): number {
  return typed(element, name, requiredAttribute(element, name), 'a date and time', parseInstant);
}

/** A partner's message ID is copied into what we sign, so it is kept bounded and plain. Salesforce's have some 300 characters. */
export function echoableId(element: Element, name: string): string {
  const id = requiredAttribute(element, name);
  if (/^[\p{L}\p{N}_.:-]{1,1024}$/u.test(id)) return id;
  throw new Refusal('xml-structure', { expected: 'an ID of at most 1024 letters, digits and "_.-"', found: id });
}
