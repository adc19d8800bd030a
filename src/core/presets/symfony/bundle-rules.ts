// How the five common bundles merge their settings, where that is not the Config component's usual way (maps merge,
// and lists append). The facts are those of the bundles' Configuration classes, in Symfony 7.2.
// In a path, `*` is any one key, and `{a,b}` stands for one path with each.
import type { Key } from '../../tree/node.ts';

export const KNOWN_BUNDLES = new Set<Key>(['framework', 'security', 'twig', 'monolog', 'doctrine']);

const CLIENT = 'framework.http_client.{default_options,scoped_clients.*}';
const WORKFLOW = 'framework.workflows.{workflows.,}*';
const FIREWALL = 'security.firewalls.*';
const HANDLER = 'monolog.handlers.*';
const CONNECTION = 'doctrine.dbal{,.connections.*}';
const MANAGER = 'doctrine.orm{,.entity_managers.*}';

/** Finds what a table says about a key. */
export class PathTable<Rule> {
  readonly #rows: { pattern: string[]; rule: Rule }[];

  /** Each rule with its paths, which white space parts. */
  constructor(rows: [paths: string, rule: Rule][]) {
    this.#rows = rows.flatMap(([paths, rule]) =>
      paths
        .trim()
        .split(/\s+/)
        .flatMap(expandBraces)
        .map((path) => ({ pattern: path.split('.'), rule })),
    );
  }

  get(path: readonly Key[]): Rule | undefined {
    const fits = (pattern: string[]) => pattern.every((part, index) => part === '*' || part === path[index]);
    return this.#rows.find(({ pattern }) => pattern.length === path.length && fits(pattern))?.rule;
  }
}

function expandBraces(path: string): string[] {
  const [braces, choices] = /\{([^{}]*)\}/.exec(path) ?? [];
  if (!braces) return [path];
  return (choices ?? '').split(',').flatMap((choice) => expandBraces(path.replace(braces, choice)));
}

export type BundleRule =
  /** A later value takes the place of the earlier one whole. */
  | { kind: 'replaced' }
  /** A single value is short for a list of one, and that may be short for a map with this key. */
  | { kind: 'list'; key?: string }
  /** A single value is short for a map with this key. */
  | { kind: 'short'; key: string }
  /** `true`, `false` and null set `enabled`. With `isImplied`, a map without that key switches it on. */
  | { kind: 'switch'; isImplied: boolean }
  /** Every key but `own` is short for that key below `into`, or below its entry that `namedBy` names. */
  | { kind: 'group'; into: string; own: string[]; namedBy?: string }
  /** The bundle refuses a second place that sets it, or that adds a key to it. */
  | { kind: 'once' | 'closed' }
  /** It is appended in some versions, and replaced in others. */
  | { kind: 'varies' };

export const BUNDLE_RULES = new PathTable<BundleRule>([
  [
    `framework.{trusted_proxies,trusted_headers,php_errors.log,form.csrf_protection.field_attr}
    framework.http_cache.{private_headers,skip_response_headers}
    framework.cache.pools.*.{adapter,adapters}
    framework.serializer.{,named_serializers.*.}default_context.*
    framework.messenger.{routing.*,transports.*.options.*,buses.*.middleware,serializer.symfony_serializer.context.*}
    framework.mailer.{envelope.recipients,envelope.allowed_recipients,headers.*}
    framework.html_sanitizer.sanitizers.*.{allow_elements.*,allow_attributes.*,drop_attributes.*}
    framework.html_sanitizer.sanitizers.*.{allowed_link_hosts,allowed_media_hosts}
    framework.lock.resources.*
    ${WORKFLOW}.{events_to_dispatch,metadata.*}
    ${CLIENT}.{headers.*,vars.*,extra.*,peer_fingerprint.*,retry_failed.http_codes}
    security.{password_hashers.*,encoders.*,role_hierarchy.*}
    ${FIREWALL}.logout.clear_site_data
    twig.{globals.*,paths.*}
    ${HANDLER}.{members,user,console_formatter_options,console_formater_options}
    ${CONNECTION}.options.*
    ${MANAGER}.{mappings.*,filters.*.parameters.*}`,
    { kind: 'replaced' },
  ],
  [
    `framework.{request.formats.*,assets.base_urls,assets.packages.*.base_urls,translator.fallbacks}
    framework.notifier.channel_policy.*
    framework.html_sanitizer.sanitizers.*.{block_elements,drop_elements}
    ${WORKFLOW}.{supports,initial_marking}
    security.providers.*.{chain.providers,memory.users.*.roles,ldap.default_roles}
    ${FIREWALL}.{methods,access_token.token_extractors,remember_me.user_providers}
    twig.file_name_pattern
    ${HANDLER}.{tags,to_email}`,
    { kind: 'list' },
  ],
  [`${HANDLER}.channels`, { kind: 'list', key: 'elements' }],
  ['framework.messenger.transports.*', { kind: 'short', key: 'dsn' }],
  [
    `framework.http_client.scoped_clients.* ${FIREWALL}.access_token.token_handler.oidc_user_info`,
    { kind: 'short', key: 'base_uri' },
  ],
  [
    `framework.messenger.buses.*.default_middleware ${HANDLER}.process_psr_3_messages`,
    { kind: 'short', key: 'enabled' },
  ],
  [
    `${FIREWALL}.access_token.token_handler ${HANDLER}.{publisher,mongo,elasticsearch,redis,predis,email_prototype}`,
    { kind: 'short', key: 'id' },
  ],
  [`${FIREWALL}.remember_me.token_provider`, { kind: 'short', key: 'service' }],
  [`doctrine.dbal.types.* ${MANAGER}.filters.*`, { kind: 'short', key: 'class' }],
  [
    `${MANAGER}.{query_cache_driver,metadata_cache_driver,result_cache_driver}
    ${MANAGER}.second_level_cache.{region_cache_driver,regions.*.cache_driver}`,
    { kind: 'short', key: 'type' },
  ],
  [
    `framework.{http_cache,esi,ssi,fragments,profiler,router,session,request,translator.pseudo_localization}
    ${WORKFLOW}.audit_trail ${FIREWALL}.remember_me.token_provider.doctrine ${CLIENT}.retry_failed`,
    { kind: 'switch', isImplied: true },
  ],
  [
    `framework.{csrf_protection,form,form.csrf_protection,assets,asset_mapper,translator,validation,annotations}
    framework.{validation.not_compromised_password,serializer,property_access,property_info,type_info,web_link}
    framework.{messenger,scheduler,http_client,mailer,secrets,notifier,uid,html_sanitizer,webhook}
    doctrine.orm.controller_resolver`,
    { kind: 'switch', isImplied: false },
  ],
  ['framework.{lock,semaphore}', { kind: 'group', into: 'resources', own: ['enabled'] }],
  ['framework.rate_limiter', { kind: 'group', into: 'limiters', own: ['enabled'] }],
  ['framework.workflows', { kind: 'group', into: 'workflows', own: ['enabled'] }],
  [
    'doctrine.dbal',
    { kind: 'group', into: 'connections', namedBy: 'default_connection', own: ['types', 'driver_schemes'] },
  ],
  [
    'doctrine.orm',
    {
      kind: 'group',
      into: 'entity_managers',
      namedBy: 'default_entity_manager',
      own: `auto_generate_proxy_classes enable_lazy_ghost_objects enable_native_lazy_objects proxy_dir proxy_namespace
        resolve_target_entities controller_resolver`.split(/\s+/),
    },
  ],
  ['security.access_control', { kind: 'once' }],
  ['security.firewalls', { kind: 'closed' }],
  ['framework.trusted_hosts', { kind: 'varies' }],
]);

/** For config builders: the methods whose first argument names an entry, with the key that holds those entries. */
export const BUILDER_ENTRIES = new PathTable<string>([
  ...`framework.{cache.pool,messenger.transport,mailer.transport,mailer.header,assets.package,translator.provider}
    framework.{exception,request.format,http_client.scoped_client,rate_limiter.limiter,html_sanitizer.sanitizer}
    framework.{lock.resource,semaphore.resource,notifier.chatter_transport,notifier.texter_transport}
    framework.{workflows.workflow,serializer.named_serializer} ${CLIENT}.header
    security.{password_hasher,provider,firewall,providers.*.memory.user} twig.{global,path} monolog.handler
    doctrine.{dbal.connection,dbal.type,orm.entity_manager} ${CONNECTION}.{option,replica,mapping_type}
    ${CONNECTION}.default_table_option ${MANAGER}.{mapping,filter,hydrator}
    ${MANAGER}.dql.{string_function,numeric_function,datetime_function}`
    .split(/\s+/)
    .flatMap(expandBraces)
    .map((path): [string, string] => [path, `${path.slice(path.lastIndexOf('.') + 1)}s`]),
  ['framework.messenger.bus', 'buses'],
  ['framework.{messenger,webhook}.routing', 'routing'],
  ['framework.notifier.channel_policy', 'channel_policy'],
  ['framework.workflows.workflows', 'workflows'],
  ['security.role_hierarchy', 'role_hierarchy'],
]);

/** For config builders: the methods that add an item to a list, with that list's key. */
export const BUILDER_ITEMS = new PathTable<string>([
  ['security.access_control', 'access_control'],
  ['framework.messenger.buses.*.middleware', 'middleware'],
  ['framework.notifier.admin_recipient', 'admin_recipients'],
  [`${WORKFLOW}.place`, 'places'],
  [`${WORKFLOW}.transition`, 'transitions'],
  [`${HANDLER}.excluded_http_code`, 'excluded_http_codes'],
]);
