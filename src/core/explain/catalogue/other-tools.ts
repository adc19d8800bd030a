import type { Entry } from './entry.ts';

/** Tested on the sniff code or issue type; the first that fits is used. */
export type Family = readonly [pattern: RegExp, meaning: string, ...fixes: Entry['fixes']];

const FIXER = 'Try `vendor/bin/phpcbf`, which fixes most faults of layout by itself.';
const EXCLUDE = 'If your project does not follow this rule, `<exclude>` it in phpcs.xml.';

export const SNIFF_FAMILIES: Family[] = [
  [
    /^WordPress\.Security\.EscapeOutput/,
    'A value is printed without escaping, which can let markup or scripts into the page.',
    'Escape it as it is printed: `esc_html()`, `esc_attr()`, `esc_url()` or `wp_kses()`.',
  ],
  [
    /^WordPress\.Security\.NonceVerification/,
    'Form data is used without checking a nonce, so another site could send the request for a logged-in user.',
    'Call `check_admin_referer()` or `wp_verify_nonce()` first.',
  ],
  [
    /^WordPress\.Security\.ValidatedSanitizedInput/,
    'Request data is used as it arrives.',
    'Check that it is set, pass it through `wp_unslash()`, and then through a function such as `sanitize_text_field()`.',
  ],
  [
    /^WordPress\.DB\.PreparedSQL/,
    'A variable goes into SQL without a proper placeholder, which invites injection.',
    'Pass the values through `$wpdb->prepare()`, with a placeholder for each.',
  ],
  [
    /^WordPress\.NamingConventions\.PrefixAllGlobals/,
    'All plugins share one global namespace, and this name lacks your prefix.',
    'Prefix it, or put it in a namespace. The allowed prefixes are set in phpcs.xml.',
  ],
  [
    /^WordPress\.WP\.I18n/,
    'Translation tools cannot pick this text up as it is written.',
    'Pass a literal string and your text domain, and explain placeholders in a `translators:` comment.',
  ],
  [
    /^PHPCompatibility\./,
    'This does not work in every PHP version that `testVersion` names.',
    'Write it in a way that they all support, or correct `testVersion`.',
  ],
  [
    /\.LineLength\./,
    'The line is longer than the coding standard allows.',
    'Break it up, or set `lineLimit` in phpcs.xml.',
  ],
  [
    /\.SideEffects\./,
    'The file both declares something and does something when it is loaded, so it cannot be autoloaded safely.',
    'Move the statements to a bootstrap file.',
  ],
  [
    /\.Commenting\.\w+\.Missing(?:ParamTag|Return)?$/,
    'The coding standard asks for a doc comment or tag that is missing here.',
    'Add it.',
    EXCLUDE,
  ],
  [
    /\.Commenting\./,
    'The comment does not have the form or content that the coding standard asks for.',
    'Change it as the message says.',
    EXCLUDE,
  ],
  [
    /Naming|ClassName|CamelCaps|ConstantName/,
    'The name does not follow the coding standard’s convention.',
    'Rename it with your editor’s refactoring, so that its uses follow.',
    EXCLUDE,
  ],
  [
    /\.Metrics\./,
    'The function branches or nests more than the coding standard allows.',
    'Return early, and move parts into functions of their own.',
  ],
  [
    /WhiteSpace|Formatting|Spac(?:e|ing)|Indent|Brace|LineEndings|Newline/,
    'The layout differs from the coding standard. The code’s behaviour is not affected.',
    FIXER,
  ],
  [
    /^/,
    'The code breaks a rule of the coding standard. The parts of the identifier name the standard, the category, the sniff and the check.',
    FIXER,
    EXCLUDE,
  ],
];

const NARROW = 'Check the value before you use it. Failing that, use `assert()`, and `@var` only as a last resort.';

export const PSALM_FAMILIES: Family[] = [
  [
    /^Mixed[A-Z]/,
    'Psalm knows nothing about this value’s type, so it cannot check what is done with it.',
    'Declare the type where the value comes from.',
    NARROW,
  ],
  [
    /^Possibly(?:Null|False)[A-Z]/,
    'The value may be null or false here, and this use does not allow for that.',
    NARROW,
  ],
  [
    /^PossiblyUndefined[A-Z]/,
    'This exists on some paths or for some of the possible types, but not for all.',
    'Set it on every path, or check for it first.',
  ],
  [
    /^Undefined(?:Class|Docblock|Function|Constant|Method|InterfaceMethod|Magic|Property|ThisProperty|Variable|GlobalVariable|Trait)/,
    'Psalm cannot find this name.',
    'Check the spelling and the `use` line. For code outside Composer’s autoloading, add it to `<extraFiles>` or `<stubs>` in psalm.xml.',
  ],
  [
    /^(?:Possibly)?Invalid(?:Argument|ScalarArgument|Return|PropertyAssignment|Operand|Array|Cast)|^(?:ArgumentTypeCoercion|PropertyTypeCoercion|NullableReturnStatement|FalsableReturnStatement|LessSpecificReturnStatement|MoreSpecificReturnType)$/,
    'The value’s type does not fit, or does not always fit, the type that is declared for this place.',
    NARROW,
    'If the value is right, correct the declaration.',
  ],
  [
    /^MismatchingDocblock|^InvalidDocblock/,
    'The docblock cannot be read, or contradicts the signature.',
    'Correct it. A docblock may only narrow a native type.',
  ],
  [
    /^Missing(?:Closure)?(?:Param|Return|Property|ClassConst)Type$/,
    'A type declaration is missing, so Psalm has less to check with.',
    'Declare the type. `psalm --alter` can add many of them.',
  ],
  [
    /^(?:Redundant(?:Condition|Cast|PropertyInit)|DocblockTypeContradiction|TypeDoesNotContain)/,
    'By the known types, this check or cast never makes a difference.',
    'Remove it, or correct the type that makes it look needless.',
  ],
  [
    /^PossiblyUnused[A-Z]|^Unused(?:Variable|Param|Class|Method|Property|ForeachValue|ClosureParam)$/,
    'Psalm finds no use of this.',
    'Delete it. Mark what is used from outside with `@psalm-api`.',
  ],
  [
    /^Deprecated(?:Class|Method|Function|Property|Constant|Interface|Trait)$/,
    'The code uses something that is due to be removed.',
    'Switch to its replacement.',
  ],
  [
    /^(?:PropertyNotSetInConstructor|MissingConstructor)$/,
    'A typed property may have no value once the object is built.',
    'Assign it in the constructor, or give it a default.',
  ],
  [
    /^Too(?:Few|Many)Arguments$/,
    'The call does not pass as many arguments as the function takes.',
    'Bring the call in line with the signature.',
  ],
  [
    /^Tainted[A-Z]/,
    'Outside input can reach this sensitive place unchanged.',
    'Escape or validate it on the way; in SQL, use bound parameters.',
  ],
];
