import { childrenOf, keySpanOf } from '../../config/nodes.ts';
import { readCachedSource } from '../../config/source-cache.ts';
import { join } from '../../files/paths.ts';
import type { Loader } from '../common/loader.ts';

/** What FrameworkBundle and the kernel may set, beyond the parameters that Strata works out. */
export const FRAMEWORK_PARAMETER = new RegExp(
  `^(?:${String.raw`
    kernel\.(?:bundles\w*|container_class|enabled_locales|error_controller|http_method_override|runtime_mode\S*|secret|trust\w+)
    asset\.request_context\.\w+  cache\.prefix\.seed  container\.\S+  data_collector\.templates
    debug\.(?:container\.dump|error_handler\.throw_at|file_link_format)  event_dispatcher\.event_aliases
    form\.type_extension\.\S+  fragment\.(?:path|renderer\.\S+)  profiler(?:\.storage\.dsn|_listener\.\w+)
    request_listener\.https?_port  router\.(?:cache_dir|request_context\.\w+|resource)  serializer\.mapping\.\S+
    session\.(?:metadata\.\w+|save_path|storage\.options)  translator\.(?:default_path|logging)
    validator\.(?:auto_mapping|mapping\.\S+|translation_domain)`
    .trim()
    .replace(/\s+/g, '|')})$`,
);

/** True if no other bundle, and no code of the kernel's, can add a section or a parameter. */
export async function hasOnlyFrameworkBundle({ tree, configFolder }: Loader): Promise<boolean> {
  // Where config/ was opened by itself, the kernel cannot be seen.
  if (configFolder === '') return false;
  const textOf = async (file: string) => (await readCachedSource(tree, file))?.source.text;
  const bundles = await textOf(join(configFolder, 'bundles.php'));
  if (bundles === undefined || /(?<![\\\s]FrameworkBundle)::class/.test(bundles)) return false;
  return !/\bfunction\b/.test((await textOf('src/Kernel.php')) ?? '');
}

/** Why a parameter of the project's own that nothing sets may exist after all. Null if it surely does not. */
export async function whyCodeIsUnseen({ tree, configFolder, project }: Loader): Promise<string | null> {
  if (project.isPartial || (configFolder === '' && (await tree.kind('composer.json')) === null))
    return 'The kernel is not among the files that were opened, and may set it.';
  const bundles = (await readCachedSource(tree, join(configFolder, 'bundles.php')))?.source.text ?? '';
  const names = Array.from(bundles.matchAll(/([\w\\]+)::class/g), ([, name = '']) => name);
  const isWellKnown = /^\\?(?:Symfony|Doctrine|Twig|App)\\|^FrameworkBundle$/;
  return names.every((name) => isWellKnown.test(name)) ? null : 'The container fails unless a bundle sets it.';
}

export function refuseOtherSections(loader: Loader): void {
  for (const { key, value } of loader.layers.flatMap(({ kind, root }) => (kind === 'file' ? childrenOf(root) : []))) {
    if (key !== 'parameters' && key !== 'services' && key !== 'framework')
      loader.report(keySpanOf(value), `No bundle in bundles.php reads the section ${key}.`);
  }
}
