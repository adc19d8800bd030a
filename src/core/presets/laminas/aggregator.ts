/** Mezzio: `config/config.php` hands a list of providers to a `ConfigAggregator`. */
import type { ConfigArray } from '../../config/model.ts';
import { BODY, type PhpObject } from '../../php/casts.ts';
import type { Invocation, Library } from '../../php/evaluator/call.ts';
import { instanceOf } from '../../php/evaluator/objects.ts';
import { Unknowable } from '../../php/faults.ts';
import { unknownAt } from '../../php/values.ts';
import { entriesOf, type Node, stringOf } from '../../tree/node.ts';
import { keepArgument, keptBy } from '../program/array-merge.ts';
import { inOwnLayers, withChanges } from '../program/origins.ts';
import type { Program } from '../program/program.ts';
import { loadFiles, warnOfCache } from './files.ts';
import type { Providers } from './providers.ts';

const NAMESPACE = 'Laminas\\ConfigAggregator\\';
const AGGREGATOR = `${NAMESPACE}ConfigAggregator`;

export const AGGREGATOR_PARAMETERS = {
  [`${AGGREGATOR}->__construct`]: ['providers', 'cachedConfigFile', 'postProcessors', 'preProcessors'],
};

/** `onMerged` is told each config that an aggregator has put together. */
export function aggregatorClasses(
  program: Program,
  providers: Providers,
  onMerged: (config: ConfigArray) => void,
): Library {
  const merged = new Map<unknown, ConfigArray>();

  /** A provider or processor is a class's name or something callable. */
  async function invoke(call: Invocation, target: Node, values: Node[]): Promise<Node | undefined> {
    const className = stringOf(target);
    if (className !== undefined) return providers.call(className, '__invoke', target, values);
    if (target.kind === 'unknown') return target;
    const isFollowed = instanceOf(target) ?? (target as PhpObject)[BODY];
    try {
      const result = isFollowed && (await call.invoke(target, values));
      return result && result.kind !== 'opaque' ? result : unknownAt(target, 'This provider is not evaluated.');
    } catch (error) {
      if (!(error instanceof Unknowable)) throw error;
      return unknownAt(target, error.message);
    }
  }

  async function provide(call: Invocation, provider: Node): Promise<Node[]> {
    const className = provider.kind === 'opaque' && program.run.objects?.hostClassOf(provider.className, false);
    const given = keptBy(provider);
    if (given && className === `${NAMESPACE}ArrayProvider`) return [given];
    if (given && className === `${NAMESPACE}PhpFileProvider`) {
      const pattern = stringOf(given);
      return pattern === undefined ? [given] : loadFiles(program, pattern);
    }
    const result = await invoke(call, provider, []);
    return result ? [result] : [];
  }

  async function postProcess(call: Invocation, config: ConfigArray, processor: Node): Promise<ConfigArray> {
    const result = await invoke(call, processor, [config]);
    const changed = result?.kind === 'array' && withChanges(config, inOwnLayers(result));
    if (changed && changed.kind === 'array') return changed;
    program.doubt(`What the post-processor ${stringOf(processor) ?? 'in config.php'} changes is not shown.`);
    return config;
  }

  return {
    [`${NAMESPACE}ArrayProvider->__construct`]: keepArgument,
    [`${NAMESPACE}PhpFileProvider->__construct`]: keepArgument,
    [`${AGGREGATOR}->__construct`]: async (call) => {
      const list = call.node(0);
      const arrays: Node[] = list?.kind === 'unknown' ? [list] : [];
      for (const { value } of entriesOf(list)) arrays.push(...(await provide(call, value)));
      if (entriesOf(call.node(3)).length > 0)
        program.doubt('What the pre-processors do to the providers is not shown.');
      let config = providers.merge(arrays);
      for (const { value } of entriesOf(call.node(2))) config = await postProcess(call, config, value);
      await warnOfCache(program, stringOf(call.node(1)));
      merged.set(instanceOf(call.receiver), config);
      onMerged(config);
      return null;
    },
    [`${AGGREGATOR}->getMergedConfig`]: (call) =>
      merged.get(instanceOf(call.receiver)) ?? call.unknown('Its providers are not known.'),
  };
}
