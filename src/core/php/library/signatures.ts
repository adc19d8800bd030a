export interface NativeParameter {
  name: string;
  types: string[];
  isOptional: boolean;
  isVariadic: boolean;
  isWritten: boolean;
}

/** The parameters of the functions that are evaluated. `=` marks an optional one, and one without a type takes anything. */
const SIGNATURES = `
abs(int|float num)
addslashes(string string)
array_all(array array, callable callback)
array_any(array array, callable callback)
array_change_key_case(array array, int case=)
array_chunk(array array, int length, bool preserve_keys=)
array_column(array array, string|int|null column_key, string|int|null index_key=)
array_combine(array keys, array values)
array_count_values(array array)
array_diff(array array, array ...arrays)
array_diff_assoc(array array, array ...arrays)
array_diff_key(array array, array ...arrays)
array_fill(int start_index, int count, value)
array_fill_keys(array keys, value)
array_filter(array array, callable|null callback=, int mode=)
array_find(array array, callable callback)
array_find_key(array array, callable callback)
array_first(array array)
array_flip(array array)
array_intersect(array array, array ...arrays)
array_intersect_assoc(array array, array ...arrays)
array_intersect_key(array array, array ...arrays)
array_is_list(array array)
array_key_exists(key, array array)
array_key_first(array array)
array_key_last(array array)
array_keys(array array, filter_value=, bool strict=)
array_last(array array)
array_map(callable|null callback, array array, array ...arrays)
array_merge(array ...arrays)
array_merge_recursive(array ...arrays)
array_pad(array array, int length, value)
array_pop(array &array)
array_product(array array)
array_push(array &array, ...values)
array_reduce(array array, callable callback, initial=)
array_replace(array array, array ...replacements)
array_replace_recursive(array array, array ...replacements)
array_reverse(array array, bool preserve_keys=)
array_search(needle, array haystack, bool strict=)
array_shift(array &array)
array_slice(array array, int offset, int|null length=, bool preserve_keys=)
array_splice(array &array, int offset, int|null length=, replacement=)
array_sum(array array)
array_unique(array array, int flags=)
array_unshift(array &array, ...values)
array_values(array array)
arsort(array &array, int flags=)
asort(array &array, int flags=)
base64_decode(string string, bool strict=)
base64_encode(string string)
basename(string path, string suffix=)
bin2hex(string string)
bindec(string binary_string)
boolval(value)
call_user_func(callable callback, ...args)
call_user_func_array(callable callback, array args)
ceil(int|float num)
chr(int codepoint)
class_exists(string class, bool autoload=)
compact(var_name, ...var_names)
constant(string name)
count(array|object value, int mode=)
crc32(string string)
ctype_alnum(text)
ctype_alpha(text)
ctype_digit(text)
ctype_lower(text)
ctype_space(text)
ctype_upper(text)
ctype_xdigit(text)
current(array|object array)
date_default_timezone_set(string timezoneId)
decbin(int num)
dechex(int num)
decoct(int num)
define(string constant_name, value, bool case_insensitive=)
defined(string constant_name)
dirname(string path, int levels=)
doubleval(value)
end(array|object array)
enum_exists(string enum, bool autoload=)
error_reporting(int|null error_level=)
explode(string separator, string string, int limit=)
extension_loaded(string extension)
extract(array array, int flags=, string prefix=)
fdiv(float num1, float num2)
file(string filename, int flags=, context=)
file_exists(string filename)
file_get_contents(string filename, bool use_include_path=, context=, int offset=, int|null length=)
filter_var(value, int filter=, array|int options=)
floatval(value)
floor(int|float num)
fmod(float num1, float num2)
fnmatch(string pattern, string filename, int flags=)
function_exists(string function)
get_class(object object=)
get_debug_type(value)
get_object_vars(object object)
getcwd()
getenv(string|null name=, bool local_only=)
gettype(value)
glob(string pattern, int flags=)
hash(string algo, string data, bool binary=, array options=)
hex2bin(string string)
hexdec(string hex_string)
htmlspecialchars(string string, int flags=, string|null encoding=, bool double_encode=)
http_build_query(array|object data, string numeric_prefix=, string|null arg_separator=, int encoding_type=)
implode(array|string separator, array|null array=)
in_array(needle, array haystack, bool strict=)
ini_set(string option, string|int|float|bool|null value)
intdiv(int num1, int num2)
interface_exists(string interface, bool autoload=)
intval(value, int base=)
ip2long(string ip)
is_array(value)
is_bool(value)
is_callable(value, bool syntax_only=, &callable_name=)
is_countable(value)
is_dir(string filename)
is_double(value)
is_file(string filename)
is_finite(float num)
is_float(value)
is_infinite(float num)
is_int(value)
is_integer(value)
is_iterable(value)
is_nan(float num)
is_null(value)
is_numeric(value)
is_object(value)
is_readable(string filename)
is_scalar(value)
is_string(value)
join(array|string separator, array|null array=)
json_decode(string json, bool|null associative=, int depth=, int flags=)
json_encode(value, int flags=, int depth=)
key(array|object array)
key_exists(key, array array)
krsort(array &array, int flags=)
ksort(array &array, int flags=)
lcfirst(string string)
log10(float num)
ltrim(string string, string characters=)
max(value, ...values)
mb_str_split(string string, int length=, string|null encoding=)
mb_strlen(string string, string|null encoding=)
mb_strpos(string haystack, string needle, int offset=, string|null encoding=)
mb_strtolower(string string, string|null encoding=)
mb_strtoupper(string string, string|null encoding=)
mb_substr(string string, int start, int|null length=, string|null encoding=)
md5(string string, bool binary=)
min(value, ...values)
natcasesort(array &array)
natsort(array &array)
nl2br(string string, bool use_xhtml=)
number_format(float num, int decimals=, string|null decimal_separator=, string|null thousands_separator=)
octdec(string octal_string)
ord(string character)
parse_ini_file(string filename, bool process_sections=, int scanner_mode=)
parse_url(string url, int component=)
pathinfo(string path, int flags=)
phpversion(string|null extension=)
pi()
pow(num, exponent)
preg_grep(string pattern, array array, int flags=)
preg_match(string pattern, string subject, &matches=, int flags=, int offset=)
preg_match_all(string pattern, string subject, &matches=, int flags=, int offset=)
preg_quote(string str, string|null delimiter=)
preg_replace(array|string pattern, array|string replacement, array|string subject, int limit=, &count=)
preg_replace_callback(array|string pattern, callable callback, array|string subject, int limit=, &count=, int flags=)
preg_split(string pattern, string subject, int limit=, int flags=)
putenv(string assignment)
range(start, end, int|float step=)
rawurldecode(string string)
rawurlencode(string string)
realpath(string path)
reset(array|object array)
round(int|float num, int precision=, int mode=)
rsort(array &array, int flags=)
rtrim(string string, string characters=)
scandir(string directory, int sorting_order=, context=)
serialize(value)
sha1(string string, bool binary=)
sizeof(array|object value, int mode=)
sort(array &array, int flags=)
sprintf(string format, ...values)
sqrt(float num)
str_contains(string haystack, string needle)
str_ends_with(string haystack, string needle)
str_getcsv(string string, string separator=, string enclosure=, string escape=)
str_ireplace(array|string search, array|string replace, array|string subject, &count=)
str_pad(string string, int length, string pad_string=, int pad_type=)
str_repeat(string string, int times)
str_replace(array|string search, array|string replace, array|string subject, &count=)
str_split(string string, int length=)
str_starts_with(string haystack, string needle)
strcasecmp(string string1, string string2)
strcmp(string string1, string string2)
stripos(string haystack, string needle, int offset=)
stripslashes(string string)
stristr(string haystack, string needle, bool before_needle=)
strlen(string string)
strnatcmp(string string1, string string2)
strncasecmp(string string1, string string2, int length)
strncmp(string string1, string string2, int length)
strpos(string haystack, string needle, int offset=)
strrchr(string haystack, string needle, bool before_needle=)
strrev(string string)
strripos(string haystack, string needle, int offset=)
strrpos(string haystack, string needle, int offset=)
strstr(string haystack, string needle, bool before_needle=)
strtolower(string string)
strtoupper(string string)
strtr(string string, array|string from, string|null to=)
strval(value)
substr(string string, int offset, int|null length=)
substr_count(string haystack, string needle, int offset=, int|null length=)
substr_replace(array|string string, array|string replace, array|int offset, array|int|null length=)
trim(string string, string characters=)
uasort(array &array, callable callback)
ucfirst(string string)
ucwords(string string, string separators=)
uksort(array &array, callable callback)
urldecode(string string)
urlencode(string string)
usort(array &array, callable callback)
var_export(value, bool return=)
version_compare(string version1, string version2, string|null operator=)
vsprintf(string format, array values)`;

/** Of functions that are not evaluated, the positions of the arguments that they write to. */
const WRITTEN = new Map(
  Object.entries({
    array_multisort: [0, 1, 2, 3, 4, 5, 6],
    array_walk: [0],
    array_walk_recursive: [0],
    dns_get_record: [2, 3],
    exec: [1, 2],
    fscanf: [2, 3, 4, 5, 6, 7],
    fsockopen: [2, 3],
    getimagesize: [1],
    getimagesizefromstring: [1],
    getopt: [2],
    headers_sent: [0, 1],
    mb_convert_variables: [2, 3, 4, 5, 6, 7, 8],
    mb_ereg: [2],
    mb_eregi: [2],
    mb_parse_str: [1],
    openssl_encrypt: [5],
    openssl_sign: [1],
    parse_str: [1],
    passthru: [1],
    preg_filter: [4],
    preg_replace_callback_array: [3],
    proc_open: [2],
    settype: [0],
    shuffle: [0],
    similar_text: [2],
    sscanf: [2, 3, 4, 5, 6, 7],
    system: [1],
    yaml_parse: [2],
    yaml_parse_file: [2],
    yaml_parse_url: [2],
  }),
);

function readParameter(written: string): NativeParameter {
  const [, types = 'mixed', reference, rest, name = '', optional] = /^(?:(\S+) )?(&)?(\.{3})?(\w+)(=)?$/.exec(written)!;
  const isVariadic = rest !== undefined;
  return {
    name,
    types: types.split('|'),
    isOptional: isVariadic || optional !== undefined,
    isVariadic,
    isWritten: reference !== undefined,
  };
}

const PARAMETERS = new Map(
  Array.from(SIGNATURES.matchAll(/(\w+)\((.*)\)/g), ([, name, list]) => [
    name!,
    list ? list.split(', ').map(readParameter) : [],
  ]),
);

export function parametersOf(name: string): NativeParameter[] | undefined {
  return PARAMETERS.get(name);
}

/** The positions of the arguments that one of PHP's own functions writes to, whether or not it is evaluated. */
export function writtenArguments(name: string): number[] {
  return WRITTEN.get(name) ?? PARAMETERS.get(name)?.flatMap(({ isWritten }, index) => (isWritten ? [index] : [])) ?? [];
}
