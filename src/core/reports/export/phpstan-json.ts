import { joinContext } from '../context.ts';
import type { FoundError } from '../report.ts';

interface JsonMessage {
  message: string;
  line: number | null;
  ignorable: boolean;
  tip?: string;
  identifier?: string;
}

export interface PhpstanJson {
  totals: { errors: number; file_errors: number };
  files: Record<string, { errors: number; messages: JsonMessage[] }>;
  errors: string[];
}

/** What `--error-format=json` prints for these errors. One without a file joins the general ones. */
export function toPhpstanJson(errors: readonly FoundError[], general: readonly string[] = []): PhpstanJson {
  const files = new Map<string, JsonMessage[]>();
  const loose = [...general];
  for (const { file, context = null, message, line = null, ignorable = true, tip, identifier } of errors) {
    if (!file) {
      loose.push(message);
      continue;
    }
    const key = joinContext(file, context);
    if (!files.has(key)) files.set(key, []);
    files.get(key)!.push({ message, line, ignorable, ...(tip && { tip }), ...(identifier && { identifier }) });
  }
  return {
    totals: { errors: loose.length, file_errors: errors.length + general.length - loose.length },
    files: Object.fromEntries([...files].map(([key, messages]) => [key, { errors: messages.length, messages }])),
    errors: loose,
  };
}

/** PHPStan's layout, marked unless it is all of a run: a missing error must never be taken for a fixed one. */
export function toJsonExport(errors: readonly FoundError[], isWholeRun: boolean): PhpstanJson {
  return { ...toPhpstanJson(errors), ...(!isWholeRun && { strata: { version: 1, extract: true } }) };
}
