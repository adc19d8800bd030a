import type { Span } from '../../files/source.ts';
import { scalarNode } from '../../tree/build.ts';
import type { Node } from '../../tree/node.ts';
import type { Plain } from '../host.ts';
import { INT_MAX, INT_MIN } from '../numbers.ts';
import { nodeAt, unknownAt } from '../values.ts';

/** `group('E_', 'ERROR=1 WARNING=2')`. A name without a number counts on from the one before. */
function group(prefix: string, members: string): [string, number][] {
  let value = -1;
  return members.split(/\s+/).map((member) => {
    const [name, written] = member.split('=');
    value = written === undefined ? value + 1 : Number(written);
    return [prefix + name!, value];
  });
}

// The numbers of the MySQL driver are those of mysqlnd, and the others those of 64-bit Linux.
const MYSQL = `USE_BUFFERED_QUERY=1000 LOCAL_INFILE INIT_COMMAND COMPRESS DIRECT_QUERY FOUND_ROWS IGNORE_SPACE SSL_KEY
  SSL_CERT SSL_CA SSL_CAPATH SSL_CIPHER SERVER_PUBLIC_KEY MULTI_STATEMENTS SSL_VERIFY_SERVER_CERT LOCAL_INFILE_DIRECTORY`;

const PLAIN = new Map<string, Plain>([
  ...Object.entries({
    PHP_EOL: '\n',
    DIRECTORY_SEPARATOR: '/',
    PATH_SEPARATOR: ':',
    PHP_INT_MAX: INT_MAX,
    PHP_INT_MIN: INT_MIN,
  }),
  ...['DATE_', 'DateTime::', 'DateTimeImmutable::', 'DateTimeInterface::'].flatMap((prefix) =>
    Object.entries({
      ATOM: 'Y-m-d\\TH:i:sP',
      RFC3339: 'Y-m-d\\TH:i:sP',
      W3C: 'Y-m-d\\TH:i:sP',
      RFC3339_EXTENDED: 'Y-m-d\\TH:i:s.vP',
      ISO8601: 'Y-m-d\\TH:i:sO',
      RFC2822: 'D, d M Y H:i:s O',
      COOKIE: 'l, d-M-Y H:i:s T',
      RFC822: 'D, d M y H:i:s O',
      RFC1123: 'D, d M Y H:i:s O',
      RFC7231: 'D, d M Y H:i:s \\G\\M\\T',
      RSS: 'D, d M Y H:i:s O',
    }).map(([name, format]) => [prefix + name, format] as const),
  ),
  ...Object.entries({
    PASSWORD_DEFAULT: '2y',
    PASSWORD_BCRYPT: '2y',
    PASSWORD_ARGON2I: 'argon2i',
    PASSWORD_ARGON2ID: 'argon2id',
  }),
  ...group(
    'PHP_',
    'INT_SIZE=8 FLOAT_DIG=15 ROUND_HALF_UP=1 ROUND_HALF_DOWN ROUND_HALF_EVEN ROUND_HALF_ODD QUERY_RFC1738=1 QUERY_RFC3986',
  ),
  ...group('PHP_URL_', 'SCHEME HOST PORT USER PASS PATH QUERY FRAGMENT'),
  ...group(
    'E_',
    `ERROR=1 WARNING=2 PARSE=4 NOTICE=8 CORE_ERROR=16 CORE_WARNING=32 COMPILE_ERROR=64 COMPILE_WARNING=128
    USER_ERROR=256 USER_WARNING=512 USER_NOTICE=1024 STRICT=2048 RECOVERABLE_ERROR=4096 DEPRECATED=8192 USER_DEPRECATED=16384`,
  ),
  ...group(
    'JSON_',
    `HEX_TAG=1 HEX_AMP=2 HEX_APOS=4 HEX_QUOT=8 FORCE_OBJECT=16 NUMERIC_CHECK=32 UNESCAPED_SLASHES=64
    PRETTY_PRINT=128 UNESCAPED_UNICODE=256 PARTIAL_OUTPUT_ON_ERROR=512 PRESERVE_ZERO_FRACTION=1024
    UNESCAPED_LINE_TERMINATORS=2048 OBJECT_AS_ARRAY=1 BIGINT_AS_STRING=2 INVALID_UTF8_IGNORE=1048576
    INVALID_UTF8_SUBSTITUTE=2097152 THROW_ON_ERROR=4194304`,
  ),
  ...group(
    'LOG_',
    `EMERG ALERT CRIT ERR WARNING NOTICE INFO DEBUG KERN=0 USER=8 MAIL=16 DAEMON=24 AUTH=32 SYSLOG=40 LPR=48
    NEWS=56 UUCP=64 CRON=72 AUTHPRIV=80 LOCAL0=128 LOCAL1=136 LOCAL2=144 LOCAL3=152 LOCAL4=160 LOCAL5=168 LOCAL6=176
    LOCAL7=184 PID=1 CONS=2 ODELAY=4 NDELAY=8 NOWAIT=16 PERROR=32`,
  ),
  ...group('FILTER_', 'DEFAULT=516 UNSAFE_RAW=516 NULL_ON_FAILURE=134217728'),
  ...group('FILTER_VALIDATE_', 'INT=257 BOOL=258 BOOLEAN=258 FLOAT REGEXP=272 URL EMAIL IP MAC DOMAIN'),
  ...group('FILTER_FLAG_', 'NONE ALLOW_OCTAL ALLOW_HEX IPV4=1048576 IPV6=2097152'),
  ...group('PREG_', 'SPLIT_NO_EMPTY=1 SPLIT_DELIM_CAPTURE PATTERN_ORDER=1 SET_ORDER OFFSET_CAPTURE=256 GREP_INVERT=1'),
  ...group('ZipArchive::', 'CM_DEFAULT=-1 CM_STORE CM_DEFLATE=8 EM_AES_128=257 EM_AES_192 EM_AES_256'),
  ...group('IMAGETYPE_', 'GIF=1 JPEG PNG BMP=6 WEBP=18 AVIF'),
  ...group('LIBXML_', 'NOENT=2 DTDLOAD=4 NOERROR=32 NOWARNING=64 NOBLANKS=256 NONET=2048 NOCDATA=16384 COMPACT=65536'),
  ...group('SORT_', 'REGULAR NUMERIC STRING DESC ASC LOCALE_STRING NATURAL FLAG_CASE=8'),
  ...group('ENT_', 'NOQUOTES COMPAT=2 QUOTES IGNORE SUBSTITUTE=8 HTML401=0 XML1=16 XHTML=32 HTML5=48'),
  ...group('GLOB_', 'ERR=1 MARK NOSORT=4 NOCHECK=16 NOESCAPE=64 BRACE=1024 ONLYDIR=8192'),
  ...group('PATHINFO_', 'DIRNAME=1 BASENAME EXTENSION=4 FILENAME=8 ALL=15'),
  ...group(
    '',
    `STR_PAD_LEFT STR_PAD_RIGHT STR_PAD_BOTH ARRAY_FILTER_USE_BOTH=1 ARRAY_FILTER_USE_KEY CASE_LOWER=0 CASE_UPPER
    COUNT_NORMAL=0 COUNT_RECURSIVE LOCK_SH=1 LOCK_EX LOCK_UN LOCK_NB FILE_USE_INCLUDE_PATH=1
    FILE_IGNORE_NEW_LINES FILE_SKIP_EMPTY_LINES=4 FILE_APPEND=8 INI_SCANNER_NORMAL=0 INI_SCANNER_RAW INI_SCANNER_TYPED
    MB_CASE_UPPER=0 MB_CASE_LOWER MB_CASE_TITLE LC_CTYPE=0 LC_NUMERIC LC_TIME LC_COLLATE LC_MONETARY LC_MESSAGES LC_ALL
    OPENSSL_RAW_DATA=1 OPENSSL_KEYTYPE_RSA=0 OPENSSL_KEYTYPE_EC=3 SIGUSR1=10 SIGUSR2=12
    SIGHUP=1 SIGINT SIGQUIT SIGKILL=9 SIGTERM=15 OPENSSL_ALGO_SHA1=1 OPENSSL_ALGO_SHA256=7 OPENSSL_ALGO_SHA384 OPENSSL_ALGO_SHA512`,
  ),
  ...group(
    'CURLOPT_',
    `TIMEOUT=13 VERBOSE=41 FOLLOWLOCATION=52 SSL_VERIFYPEER=64 MAXREDIRS=68 CONNECTTIMEOUT=78
    SSL_VERIFYHOST=81 IPRESOLVE=113 TIMEOUT_MS=155 CONNECTTIMEOUT_MS PROXY=10004 USERAGENT=10018 HTTPHEADER=10023
    CAINFO=10065 RETURNTRANSFER=19913`,
  ),
  ...group(
    'PDO::ATTR_',
    `AUTOCOMMIT PREFETCH TIMEOUT ERRMODE SERVER_VERSION CLIENT_VERSION SERVER_INFO CONNECTION_STATUS CASE
    CURSOR_NAME CURSOR ORACLE_NULLS PERSISTENT STATEMENT_CLASS FETCH_TABLE_NAMES FETCH_CATALOG_NAMES DRIVER_NAME
    STRINGIFY_FETCHES MAX_COLUMN_LEN DEFAULT_FETCH_MODE EMULATE_PREPARES DEFAULT_STR_PARAM`,
  ),
  ...group('PDO::FETCH_', 'DEFAULT LAZY ASSOC NUM BOTH OBJ BOUND COLUMN CLASS INTO FUNC NAMED KEY_PAIR'),
  ...group(
    'PDO::',
    `ERRMODE_SILENT ERRMODE_WARNING ERRMODE_EXCEPTION CASE_NATURAL=0 CASE_UPPER CASE_LOWER NULL_NATURAL=0
    NULL_EMPTY_STRING NULL_TO_STRING PARAM_NULL=0 PARAM_INT PARAM_STR PARAM_LOB PARAM_BOOL=5`,
  ),
  ...group('PDO::MYSQL_ATTR_', MYSQL),
  ...group('Pdo\\Mysql::ATTR_', MYSQL),
]);

const FLOATS = new Map(
  Object.entries({
    INF: Infinity,
    NAN: Number.NaN,
    M_PI: Math.PI,
    M_E: Math.E,
    M_SQRT2: Math.SQRT2,
    PHP_FLOAT_EPSILON: Number.EPSILON,
    PHP_FLOAT_MAX: Number.MAX_VALUE,
    PHP_FLOAT_MIN: 2 ** -1022,
  }),
);

const versionParts = (id: number) => [Math.floor(id / 10_000), Math.floor(id / 100) % 100, id % 100];

const BY_VERSION = new Map<string, (id: number) => Plain>([
  ['PHP_VERSION_ID', (id) => id],
  ['PHP_VERSION', (id) => versionParts(id).join('.')],
  ['PHP_MAJOR_VERSION', (id) => versionParts(id)[0]!],
  ['PHP_MINOR_VERSION', (id) => versionParts(id)[1]!],
  ['PHP_RELEASE_VERSION', (id) => versionParts(id)[2]!],
  ['E_ALL', (id) => (id >= 80400 ? 30_719 : 32_767)],
]);

const KEYWORDS = new Map<string, Plain>(Object.entries({ true: true, false: false, null: null }));

export function builtInConstant(name: string, span: Span, versionId: number | undefined): Node | undefined {
  const plain = PLAIN.get(name.replace(/^pdo::/i, 'PDO::')) ?? KEYWORDS.get(name.toLowerCase());
  if (plain !== undefined) return nodeAt(span, plain);
  if (FLOATS.has(name)) return scalarNode(span, { type: 'float', value: FLOATS.get(name)! });
  const byVersion = BY_VERSION.get(name);
  if (!byVersion) return undefined;
  return versionId === undefined
    ? unknownAt(span, `${name} depends on the PHP version.`)
    : nodeAt(span, byVersion(versionId));
}

/** The classes of PDO's drivers came with PHP 8.4. */
export function isTooNew(name: string, versionId: number | undefined): boolean {
  return /^\\?Pdo\\/i.test(name) && versionId !== undefined && versionId < 80400;
}

const EXTENSION_PREFIXES = `PHP E M T U AF CAL CASE CRYPT CURL[A-Z]* DATE DEBUG_BACKTRACE DNS DOM ENT EXTR FILE FILEINFO FILTER FNM FTP GD GLOB GMP HASH
  ICONV IDNA IMAGETYPE IMG INI INPUT INTL JSON LC LDAP LIBXML LOCK LOG MB MCRYPT MSG MYSQLI OCI OPENSSL PASSWORD PCRE PEAR PGSQL
  PKCS7 POSIX PREG SEEK SO SOAP SOCK SOCKET SODIUM SOL SORT SQLITE3 STREAM UPLOAD_ERR WSDL X509 XML XSD ZEND ZLIB`;
const MAY_BE_BUILT_IN = new RegExp(
  `^(?:(?:${EXTENSION_PREFIXES.replace(/\s+/g, '|')})_|SIG[A-Z_]+\\d?$|STD(?:IN|OUT|ERR)$)|::`,
);

/** Whether PHP or an extension may define a constant that is not in the tables above. */
export function mayBeBuiltIn(name: string): boolean {
  return MAY_BE_BUILT_IN.test(name);
}
