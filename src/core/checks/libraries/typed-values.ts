import { type Check, fail, mismatch, type Parts, type CheckResult } from '../../config/typed/check-result.ts';
import { type NumberScalar, parseNumeric } from '../../php/numbers.ts';
import { scalarToInt } from '../../php/scalars.ts';
import { parseUrl } from '../../php/url.ts';
import { type Node, stringOf } from '../../tree/node.ts';

const DRIVERS = ['mysql', 'pgsql', 'sqlite', 'sqlsrv', 'oci', 'firebird', 'ibm', 'informix', 'cubrid'];
const ON = ['true', 'yes', 'on', 'enabled', 'enable'];
const OFF = ['false', 'no', 'off', 'disabled', 'disable'];

const passWith = (parts: Parts): CheckResult => ({ status: 'pass', parts });
const trim = (text: string) => /[^ \t\n\r\0\v](?:[^]*[^ \t\n\r\0\v])?/.exec(text)?.[0] ?? '';

function numberIn(value: Node | undefined): NumberScalar | null {
  if (value?.kind !== 'scalar') return null;
  return value.type === 'int' || value.type === 'float' ? value : parseNumeric(stringOf(value) ?? '');
}

const port: Check = (value) => {
  const number = numberIn(value);
  if (!number) return mismatch('a port number', value);
  const toInt = Number(scalarToInt(number));
  if (toInt < 1 || toInt > 65_535) return fail('must be a port from 1 to 65535');
  return passWith({
    toInt,
    isWellKnown: toInt < 1024,
    isRegistered: toInt >= 1024 && toInt < 49_152,
    isDynamic: toInt >= 49_152,
  });
};

const serviceUrl: Check = (value) => {
  const text = stringOf(value);
  if (text === undefined) return mismatch('a URL', value);
  const url = parseUrl(text);
  if (!url) return fail('is no valid URL');
  if (url.scheme !== 'http' && url.scheme !== 'https')
    return fail('must start with http:// or https://, in lower case');
  if (url.host === undefined) return fail('must name a host');
  const isSecure = url.scheme === 'https';
  return passWith({
    getScheme: url.scheme,
    getHost: url.host,
    getPort: url.port ?? null,
    getEffectivePort: url.port ?? (isSecure ? 443 : 80),
    getPath: url.path ?? '/',
    isSecure,
  });
};

const featureFlag: Check = (value) => {
  if (value?.kind !== 'scalar' || value.type === 'null') return mismatch('a feature flag', value);
  const number = numberIn(value)?.value;
  if (number !== undefined) {
    return number === 0 || number === 1
      ? passWith({ isEnabled: number === 1 })
      : fail('must be 0 or 1 if it is a number');
  }
  const word = trim(String(value.value)).toLowerCase();
  if (ON.includes(word) || OFF.includes(word)) return passWith({ isEnabled: ON.includes(word) });
  return fail(`must be one of ${ON.map((on, index) => `${on}/${OFF[index]}`).join(', ')} or 1/0`);
};

const databaseDsn: Check = (value) => {
  const text = stringOf(value);
  if (text === undefined) return mismatch('a DSN', value);
  const [, driver = '', rest = ''] = /^([^:]*):(.*)$/s.exec(text) ?? [];
  if (!DRIVERS.includes(driver)) return fail(`must start with a driver and a colon: ${DRIVERS.join(', ')}`);
  if (driver !== 'sqlite' && (rest === '' || rest === '0')) return fail('has nothing after its driver');
  const pairs = (driver === 'sqlite' ? [] : rest.split(';')).map((pair) => pair.split('='));
  const settings = new Map(
    pairs.filter((pair) => pair.length > 1).map(([name, ...text]) => [trim(name!), trim(text.join('='))]),
  );
  const lacking = [
    !settings.has('host') && !settings.has('unix_socket') && 'host=',
    !settings.has('dbname') && 'dbname=',
  ].filter(Boolean);
  if ((driver === 'mysql' || driver === 'pgsql') && lacking.length > 0) {
    return fail(`lacks ${lacking.join(' and ')}${rest.startsWith('//') ? '; a URL is no PDO DSN' : ''}`);
  }
  const written = settings.get('port');
  return passWith({
    getDriver: driver,
    getHost: settings.get('host') ?? null,
    getPort: written && written !== '0' ? Number(scalarToInt({ type: 'string', value: written })) : null,
    getDatabaseName: settings.get('dbname') ?? null,
    isInMemory: text === 'sqlite::memory:',
  });
};

/** The typed values of dzentota/config-loader. */
export const TYPED_VALUES = new Map(
  Object.entries({ Port: port, ServiceUrl: serviceUrl, FeatureFlag: featureFlag, DatabaseDsn: databaseDsn }),
);
