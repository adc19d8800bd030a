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
