import { isMapping, textAt, type Written } from '../../editing/written.js';

/** A rule that has only an expression is written as that expression. */
const expandRule = (rule: unknown): Written => (isMapping(rule) ? rule : { value: rule });

export const rowsOf = (rules: unknown): Written[] =>
  Object.entries(isMapping(rules) ? rules : {}).map(([name, rule]) => ({ name, ...expandRule(rule) }));

export function rulesOf(rows: Written[]): Written | undefined {
  const entries = rows
    .filter((row) => Object.keys(row).length > 0)
    .map((row): [string, unknown] => {
      const rule = Object.fromEntries(Object.entries(row).filter(([field]) => field !== 'name'));
      return [
        textAt(row, 'name'),
        Object.keys(rule).length === 1 && typeof rule.value === 'string' ? rule.value : rule,
      ];
    });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
