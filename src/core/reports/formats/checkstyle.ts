import { splitContext } from '../context.ts';
import { findings, type Findings, toLine, toolOf } from '../reader.ts';
import { visitXml } from './xml.ts';

const SHAPE = { root: /<checkstyle[\s>/]/, item: /<file[ >]|<error /, end: /<\/checkstyle>|<checkstyle[^<>]*\/>/g };

export function read(text: string): Findings {
  const found = findings('checkstyle', []);
  let file: string | null = null;
  const open = (name: string, attributes: Record<string, string>): void => {
    if (name === 'file') file = attributes.name ?? '';
    const { message, line, source, severity } = attributes;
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
  const tool = toolOf(found.errors);
  return { ...found, tool, lacks: tool === 'phpstan' ? ['tips', 'contexts'] : [] };
}
