/** Advice that depends on the names in a message more than on its identifier. */
interface Hint {
  title: string;
  for: string;
  when: RegExp;
  text: string;
}

const MISMATCHES = 'argument.type return.type assign.propertyType';
const NOT_FOUND = '[class|interface|function|constant].notFound';

export const HINTS: Hint[] = [
  {
    title: 'Type arguments must match',
    for: MISMATCHES,
    // The same generic class on both sides.
    when: /(?:expects |should return | \()(?!T[A-Z]|Generator<|Iterator<|Traversable<)([A-Z][\w\\]*)<.{1,400}>(?:,| but returns|\) does not accept) \1<.{1,400}>(?: given)?\.$/s,
    text: 'With a plain `@template`, a `Box<Cat>` is no `Box<Animal>`, or a `Dog` could be put into it. If the class never takes such values in, use `@template-covariant`. Otherwise write `covariant` before the type argument where you only read.',
  },
  {
    title: 'A conditional type',
    for: `${MISMATCHES} return.[phpDocType|missing|empty]`,
    when: /\(\$?\w+(?: of [^()]{1,200})? is [^?]{1,200} \? /,
    text: '`(X is Y ? A : B)` is settled for each call, by its arguments. If they could go either way, the result is `A|B`; pass a more precise value to get one branch.',
  },
  {
    title: 'Elements of unknown type',
    for: MISMATCHES,
    when: /(?:array|list|iterable)<(?:[^<>]{1,40}, )?mixed>(?: given)?\.$/,
    text: 'The array’s elements are `mixed`, which from level 9 on fits nothing more precise. Declare them where the array comes from, or check each one as you copy it.',
  },
  {
    title: 'Laravel',
    for: '[method|staticMethod|property|staticProperty].notFound',
    when: /Illuminate\\|App\\Models\\/,
    text: 'Eloquent’s columns, relations and scopes, facades and macros exist only at run time. Install Larastan (`composer require --dev larastan/larastan`) and include its `extension.neon`. If you have, give relations their types, so that it knows which model a query is for.',
  },
  {
    title: 'Laravel',
    for: 'missingType.generics',
    when: /Illuminate\\Database\\Eloquent\\/,
    text: 'From Laravel 11 on, most relations take the related model and the declaring one. Builders take the model, and `HasFactory` the factory.',
  },
  {
    title: 'WordPress',
    for: NOT_FOUND,
    when: /\b(?:WP_\w+|wp_\w+|wpdb|ABSPATH|(?:add|remove|do|apply)_(?:action|filters?|shortcode)|esc_(?:html|attr|url)\w*|(?:get|update)_(?:option|post_meta))\b|^Function (?:__|_e) /,
    text: 'WordPress is not loaded through Composer, so PHPStan does not know it. Install its stubs and type extensions (`composer require --dev szepeviktor/phpstan-wordpress`) and include that package’s `extension.neon`. Plugins such as WooCommerce need stubs of their own.',
  },
  {
    title: 'WordPress',
    for: `${MISMATCHES} [method|property].[notFound|nonObject] foreach.nonIterable offsetAccess.nonOffsetAccessible`,
    when: /\|WP_Error\b|\bWP_Error\|/,
    text: 'WordPress returns a `WP_Error` instead of throwing. Rule it out with `is_wp_error()` before you use the result.',
  },
  {
    title: 'WordPress',
    for: 'argument.type',
    when: / of function (?:wp_\w+|esc_\w+|sanitize_\w+|(?:get|update)_(?:option|post_meta)) expects .*, mixed given\.$/,
    text: '`apply_filters()`, `get_option()` and `get_post_meta()` can return anything, as any plugin may change the value. Check their results. With szepeviktor/phpstan-wordpress, the first `@param` of a docblock above `apply_filters()` gives its result a type.',
  },
  {
    title: 'WordPress',
    for: 'arguments.count return.[void|missing]',
    when: /^(?:Action callback|Filter callback|Callback expects) /,
    text: 'A filter’s callback must return the value, and an action’s nothing. The fourth argument of `add_filter()` and `add_action()` must match the number of the callback’s parameters.',
  },
];
