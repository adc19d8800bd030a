const NEEDS_QUOTES = [
  /[\0-\x1f,=()\]}]| [#:]| $/,
  /^[ #"'[{`\d]|^[+.-]\d|^[-:](?:$|[ "'[{])/,
  /^(?:true|false|yes|no|on|off|null)$/i,
  /^$/,
];
const ENDS_A_KEY = /:(?: |$)/;

/** How PHPStan 2 quotes in NEON, or, with `double`, how PHPStan 1 did. */
export type Quotes = 'single' | 'double';

/** A NEON string as PHPStan writes it. `indent` is that of its key, and `unit` one step more. */
export function neonString(value: string, indent = '', unit = '\t', quotes: Quotes = 'single'): string {
  if (value.includes('\n')) return multiLine(value, indent, unit, quotes);
  if (!NEEDS_QUOTES.some((rule) => rule.test(value)) && !ENDS_A_KEY.test(value.replace(/^[-:]:/, ''))) return value;
  return quotes === 'double' || /[\0-\x08\n-\x1f]/.test(value)
    ? JSON.stringify(value)
    : `'${value.replaceAll("'", "''")}'`;
}

function multiLine(value: string, indent: string, unit: string, quotes: Quotes): string {
  const escaped = quotes === 'double' || /[\0-\x08\x0b-\x1f]|\n[\t ]+'''/.test(value);
  const body = escaped
    ? JSON.stringify(value)
        .slice(1, -1)
        .replace(/\\./g, (escape) => LEFT_LITERAL[escape] ?? escape)
        .replaceAll('"""', '""\\"')
    : value;
  const fence = escaped ? '"""' : "'''";
  const lines = body.split('\n').map((line) => line && indent + unit + line);
  return [fence, ...lines, indent + fence].join('\n');
}

const LEFT_LITERAL: Record<string, string> = { '\\n': '\n', '\\t': '\t', '\\"': '"' };
