/**
 * Everything that a command prints goes through here. Files, reports and their names may hold control characters,
 * with which they could clear the screen, hide lines or set the clipboard, so none is passed on to a terminal.
 */

const CONTROLS = /[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]|\r(?!\n)/g;
/** The control characters that JSON allows in a string. */
const CONTROLS_IN_JSON = /[\x7f-\x9f]/g;

export function withoutControls(text: string): string {
  return text.replace(CONTROLS, '\ufffd');
}

const asLines = (text: string): string => (text.endsWith('\n') ? text : `${text}\n`);

/** Prints text for people. */
export function print(text: string): void {
  process.stdout.write(asLines(withoutControls(text)));
}

/** Prints text for people to standard error. */
export function printToStderr(text: string): void {
  // oxlint-disable-next-line no-console
  console.error(withoutControls(text).replace(/\n$/, ''));
}

/** Prints JSON or JSON lines. Control characters are escaped, so the value stays exact. */
export function printJsonText(json: string): void {
  const escape = (control: string): string => `\\u00${control.charCodeAt(0).toString(16)}`;
  process.stdout.write(asLines(json.replace(CONTROLS_IN_JSON, escape)));
}

export function printJson(value: unknown): void {
  printJsonText(JSON.stringify(value, null, 2));
}

/** Prints a format that has no escapes, such as CSV or a patch. It is exact unless a terminal shows it. */
export function printData(text: string): void {
  process.stdout.write(process.stdout.isTTY ? withoutControls(text) : text);
}
