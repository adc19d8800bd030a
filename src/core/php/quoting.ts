/** Whether an odd number of backslashes stands before `offset`. */
export function isEscaped(text: string, offset: number): boolean {
  let before = offset;
  while (text[before - 1] === '\\') before--;
  return (offset - before) % 2 === 1;
}

/** As `var_export` writes it. */
export function phpString(value: string): string {
  return `'${value.replace(/[\\']/g, '\\$&').replaceAll('\0', `' . "\\0" . '`)}'`;
}
