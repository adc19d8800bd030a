import { generated } from '../../src/core/baseline/fixtures/helpers.ts';
import { jsonReport } from './reports.ts';

export { generated };

export const BASELINE = 'phpstan-baseline.neon';

/** Errors as `file | message | identifier`. */
export const ERRORS = {
  total:
    'src/Billing/Invoice.php | Method App\\Billing\\Invoice::total() should return int but returns string. | return.type',
  tax: 'src/Billing/Invoice.php | Undefined variable: $tax | variable.undefined',
  send: 'src/Billing/Mailer.php | Method App\\Billing\\Mailer::send() has no return type specified. | missingType.return',
  add: 'src/Cart/Cart.php | Method App\\Cart\\Cart::add() has no return type specified. | missingType.return',
  clear: 'src/Cart/Cart.php | Method App\\Cart\\Cart::clear() has no return type specified. | missingType.return',
  fresh: 'src/Cart/Cart.php | Method App\\Cart\\Cart::empty() has no return type specified. | missingType.return',
};

const { total, tax, send, add, clear } = ERRORS;
export const BASELINED = [total, tax, tax, tax, send, add, clear];

export function reportOf(rows) {
  return jsonReport(
    rows.map((row, index) => {
      const [file, message, identifier] = row.split(' | ');
      return [`/app/${file}`, index + 10, identifier, message];
    }),
  );
}

export async function projectFiles(more = {}) {
  return {
    'phpstan.neon': `includes:\n\t- ${BASELINE}\n\nparameters:\n\tlevel: 6\n\tpaths:\n\t\t- src\n`,
    [BASELINE]: await generated(BASELINED),
    ...Object.fromEntries(BASELINED.map((row) => [row.split(' | ')[0], '<?php\n'])),
    ...more,
  };
}
