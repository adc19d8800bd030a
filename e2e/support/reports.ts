/** PHPStan's JSON for rows of `[file, line, identifier, message]`. */
export function jsonReport(rows) {
  const files = {};
  for (const [file, line, identifier, message] of rows) {
    files[file] ??= { errors: 0, messages: [] };
    files[file].errors++;
    files[file].messages.push({ message, line, ignorable: true, identifier });
  }
  return JSON.stringify({ totals: { errors: 0, file_errors: rows.length }, files, errors: [] });
}

/** Six errors in four files. */
export const SHOP = jsonReport([
  ['/app/src/Billing/Invoice.php', 12, 'property.notFound', 'Access to an undefined property Shop\\Order::$items.'],
  ['/app/src/Billing/Invoice.php', 20, 'property.notFound', 'Access to an undefined property Shop\\Order::$items.'],
  ['/app/src/Billing/Tax/Rate.php', 7, 'method.nonObject', 'Cannot call method total() on Shop\\Order|null.'],
  ['/app/src/Cart.php', 9, 'property.notFound', 'Access to an undefined property Shop\\Order::$items.'],
  ['/app/src/Cart.php', 31, 'missingType.return', 'Method Shop\\Cart::sum() has no return type specified.'],
  [
    '/app/tests/CartTest.php',
    5,
    'argument.type',
    'Parameter #1 $n of method Shop\\Cart::add() expects int, mixed given.',
  ],
]);
