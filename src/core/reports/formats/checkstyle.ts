import { splitContext } from '../context.ts';
import { findings, type Findings, toLine } from '../reader.ts';
import type { FoundError } from '../report.ts';
import { toolOf } from '../tool.ts';
import { visitXml } from './xml.ts';

const SHAPE = { root: /<checkstyle[\s>/]/, item: /<file[ >]|<error /, end: /<\/checkstyle>|<checkstyle[^<>]*\/>/g };

export function read(text: string): Findings | null {
  const found = findings('checkstyle', []);
  let file: string | null = null;
  let isOfAnotherKind = false;
  const open = (name: string, attributes: Record<string, string>): void => {
    if (name === 'file') file = attributes.name ?? '';
    const { message, line, source, severity } = attributes;
    isOfAnotherKind ||= name === 'error' && message === undefined;
    if (name !== 'error' || message === undefined) return;
    if (file === '' || (file === null && line === undefined)) return void found.general.push(message);
    found.errors.push({
      ...(file === null ? null : splitContext(file)),
      // Line 0 stands for none.
      line: toLine(line) || null,
      message,
      identifier: source || null,
      warning: severity === 'warning' || severity === 'info',
    });
  };
  visitXml(text, SHAPE, { open }, found);
  if (isOfAnotherKind && found.errors.length === 0) return null;
  if (found.errors.length > 0 && found.errors.every(isPsalms))
    return { ...found, tool: 'psalm', errors: found.errors.map(withOwnType) };
  const tool = toolOf(found);
  return { ...found, tool, lacks: tool === 'phpstan' ? ['tips', 'contexts'] : [] };
}

/** Psalm has no `source`, and puts the type before the message. */
const PSALM_TYPE = /^((?:[A-Z][a-z]+){2,}|Trace): /;

function isPsalms({ identifier, message }: FoundError): boolean {
  return identifier === null && PSALM_TYPE.test(message);
}

function withOwnType(error: FoundError): FoundError {
  return { ...error, identifier: PSALM_TYPE.exec(error.message)?.[1], message: error.message.replace(PSALM_TYPE, '') };
}
