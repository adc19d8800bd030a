import { merge } from '../../config/merge.ts';
import type { ConfigNode } from '../../config/model.ts';
import { nodeAt as childNode } from '../../config/nodes.ts';
import { dirname, join } from '../../files/paths.ts';
import type { Invocation, Library, LibraryFunction } from '../../php/evaluator/call.ts';
import { doubtAt } from '../../php/evaluator/objects.ts';
import { nodeAt, unknownAt } from '../../php/values.ts';
import { MERGE_RULES } from '../../phpstan/rules.ts';
import type { Node, UnknownNode } from '../../tree/node.ts';
import { inOwnLayers, withUnknownValues } from '../program/origins.ts';
import type { Program } from '../program/program.ts';

export const CONFIGURATOR = 'Nette\\Bootstrap\\Configurator';

export const DEPENDS_ON_VISITOR = "It depends on the visitor's address and cookie.";

export interface AddedConfig {
  /** A path, or the config itself. */
  config: Node;
  doubt: UnknownNode | undefined;
}

/** Records what the start-up code tells Nette's `Configurator`, up to the making of the container. */
export class Configurator {
  readonly configs: AddedConfig[] = [];
  staticParameters: ConfigNode | undefined;
  dynamicParameters: ConfigNode | undefined;
  /** The folder of the file that makes it. */
  appDir: string | undefined;
  /** True if code may set parameters which we do not see. */
  hasUnseenParameters = false;
  readonly #program: Program;

  constructor(program: Program) {
    this.#program = program;
  }

  get methods(): Library {
    const program = this.#program;
    const fluent =
      (work: (call: Invocation) => void): LibraryFunction =>
      (call) => {
        if (!program.hasEnded) work(call);
        return call.receiver ?? null;
      };
    const addStatic = fluent((call) => this.#addStatic(call, call.node(0)));
    const ignored = fluent(() => {});
    const end: LibraryFunction = (call) => {
      program.hasEnded ||= call.frame.isCertain;
      return call.unknown('The container is not made.');
    };
    const methods: Library = {
      __construct: fluent(
        (call) => (this.appDir ??= dirname(join(program.loader.project.root, call.span.source.path))),
      ),
      addConfig: fluent((call) =>
        this.configs.push({ config: call.node(0) ?? call.known(0), doubt: doubtAt(call.frame, call.span) }),
      ),
      addParameters: addStatic,
      addStaticParameters: addStatic,
      addDynamicParameters: fluent(
        (call) => (this.dynamicParameters = this.#merged(this.dynamicParameters, call, call.node(0))),
      ),
      setTempDirectory: fluent((call) =>
        this.#addStatic(call, nodeAt(call.span, new Map([['tempDir', call.node(0) ?? null]]))),
      ),
      setDebugMode: fluent((call) => this.#setDebugMode(call, call.node(0))),
      isDebugMode: (call) => childNode(this.staticParameters, 'debugMode') ?? call.unknown(DEPENDS_ON_VISITOR),
      createContainer: end,
      loadContainer: end,
      createRobotLoader: (call) => call.unknown('Classes are not loaded.'),
      ...Object.fromEntries(
        ['setTimeZone', 'addServices', 'enableTracy', 'enableDebugger'].map((name) => [name, ignored]),
      ),
      // These come from contributte/bootstrap.
      setEnvDebugMode: fluent((call) => this.#setDebugMode(call, undefined)),
      setFileDebugMode: fluent((call) => this.#setDebugMode(call, undefined)),
      addEnvParameters: fluent(() => (this.hasUnseenParameters = true)),
    };
    return Object.fromEntries(Object.entries(methods).map(([name, run]) => [`${CONFIGURATOR}->${name}`, run]));
  }

  #setDebugMode(call: Invocation, given: Node | undefined): void {
    const mode = given?.kind === 'scalar' && given.type === 'bool' ? given : undefined;
    const unknown = given?.kind === 'unknown' ? given : unknownAt(call.span, DEPENDS_ON_VISITOR);
    const opposite = mode ? nodeAt(mode, !mode.value, mode.via) : unknown;
    this.#addStatic(
      call,
      nodeAt(
        call.span,
        new Map([
          ['debugMode', mode ?? unknown],
          ['productionMode', opposite],
        ]),
      ),
    );
  }

  #addStatic(call: Invocation, given: Node | undefined): void {
    this.staticParameters = this.#merged(this.staticParameters, call, given);
  }

  #merged(earlier: ConfigNode | undefined, call: Invocation, given: Node | undefined): ConfigNode | undefined {
    if (given?.kind !== 'array' || given.entries.some(({ doubt }) => doubt === 'keys')) this.hasUnseenParameters = true;
    if (given?.kind !== 'array') return earlier;
    const doubt = doubtAt(call.frame, call.span);
    const values = inOwnLayers(given);
    return merge(earlier, doubt ? withUnknownValues(values, doubt) : values, MERGE_RULES);
  }
}
