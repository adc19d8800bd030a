import { intScalar } from '../../php/numbers.ts';
import { bool, float, NULL } from '../../tree/build.ts';
import type { Scalar } from '../../tree/node.ts';

const DECIMAL = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;
const TIMESTAMP =
  /^(\d{4})-(\d\d?)-(\d\d?)(?:(?:[Tt]|[ \t]+)(\d\d?):(\d\d):(\d\d)(?:\.(\d*))?(?:[ \t]*(?:Z|([-+])(\d\d?)(?::(\d\d))?))?)?$/;

/** An unquoted scalar as symfony/yaml 6 and later cast it. Null for a date that does not exist. */
export function symfonyScalar(written: string): Scalar | null {
  const lower = written.toLowerCase();
  if (written === '' || written === '~' || lower === 'null') return NULL;
  if (lower === 'true' || lower === 'false') return bool(lower === 'true');
  if (!/^[-+.\d]/.test(written)) return { type: 'string', value: written };
  if (/^[+-]?0o[0-7_]+$/.test(written)) return inBase(written, '0o');
  const text = /^[+-]?\d[\d_]*$/.test(written) ? written.replaceAll('_', '') : written;
  if (/^-?\d+$/.test(text)) {
    const number = intScalar(BigInt(text));
    return number.type === 'int' && String(number.value) === text ? number : { type: 'string', value: text };
  }
  if (/^0x[\da-fA-F_]+$/.test(text)) return inBase(text, '0x');
  if (DECIMAL.test(text) || /^[+-]?\d[\d_]*(?:\.[\d_]+)?$/.test(text)) return float(Number(text.replaceAll('_', '')));
  // Not a slip: symfony/yaml gives infinity for .nan too.
  if (lower === '.inf' || lower === '.nan') return float(Infinity);
  if (lower === '-.inf') return float(-Infinity);
  const date = TIMESTAMP.exec(text);
  return date ? timestampOf(date) : { type: 'string', value: text };
}

function timestampOf(date: RegExpExecArray): Scalar | null {
  const part = (index: number): number => Number(date[index] ?? 0);
  if (part(2) > 12 || part(3) > 31 || part(4) > 24 || part(5) > 59 || part(6) > 60) return null;
  const midnight = new Date(0).setUTCFullYear(part(1), part(2) - 1, part(3)) / 1000;
  const offset = (date[8] === '-' ? -1 : 1) * (part(9) * 3600 + part(10) * 60);
  const seconds = midnight + part(4) * 3600 + part(5) * 60 + part(6) - offset;
  const fraction = date[7]?.slice(0, 6) ?? '';
  return Number(fraction) > 0 ? float(Number(`${seconds}.${fraction}`)) : { type: 'int', value: seconds };
}

/** An unquoted scalar by YAML 1.1, as PHP's yaml extension casts it. Dates stay strings. */
export function yaml11Scalar(written: string): Scalar {
  if (/^(?:|~|null|Null|NULL)$/.test(written)) return NULL;
  if (/^(?:y|Y|yes|Yes|YES|true|True|TRUE|on|On|ON)$/.test(written)) return bool(true);
  if (/^(?:n|N|no|No|NO|false|False|FALSE|off|Off|OFF)$/.test(written)) return bool(false);
  if (/^[+-]?0b[01_]+$/.test(written)) return inBase(written, '0b');
  if (/^[+-]?0x[\da-fA-F_]+$/.test(written)) return inBase(written, '0x');
  if (/^[+-]?0[0-7_]*$/.test(written)) return inBase(written, '0o');
  if (/^[+-]?[1-9][\d_,]*$/.test(written)) return inBase(written.replaceAll(',', ''), '');
  if (/^[+-]?\d[\d_]*(?::[0-5]?\d)+(?:\.[\d_]*)?$/.test(written)) return inBase60(written);
  if (/^[+-]?(?:\d[\d_]*\.[\d_]*|\.\d[\d_]*)(?:[eE][+-]\d+)?$/.test(written))
    return float(Number(written.replaceAll('_', '')));
  if (/^[+-]?\.(?:inf|Inf|INF)$/.test(written)) return float(written[0] === '-' ? -Infinity : Infinity);
  return /^\.(?:nan|NaN|NAN)$/.test(written) ? float(Number.NaN) : { type: 'string', value: written };
}

function inBase(written: string, prefix: string): Scalar {
  const magnitude = BigInt(`${prefix}0${written.replace(/^[+-]?(?:0[box])?|_/g, '')}`);
  return intScalar(written[0] === '-' ? -magnitude : magnitude);
}

function inBase60(written: string): Scalar {
  const parts = written.replace(/^[+-]|_/g, '').split(':');
  const value = parts.reduce((sum, part) => sum * 60 + Number(part), 0) * (written[0] === '-' ? -1 : 1);
  return Number.isSafeInteger(value) && !written.includes('.') ? { type: 'int', value } : float(value);
}
