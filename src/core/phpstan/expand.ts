import type { ConfigNode } from '../config/model.ts';
import { builtInNode, childrenOf, nodeAt } from '../config/nodes.ts';
import { resolveReferences } from '../config/references/resolve.ts';
import { dottedPath, type Lookup, type Scope } from '../config/references/rules.ts';
import { join } from '../files/paths.ts';
import { type Key, stringOf } from '../tree/node.ts';
import type { Context } from './context.ts';
import { PARAMETER_SYNTAX, toText } from './rules.ts';
import { closestName } from './schema/suggest.ts';
import { NEWER } from './table/newer-versions.ts';

export const FIXED_LAYER = 'phpstan:fixed';

/** Keeps text that comes from outside the config from being expanded. */
export function escapePercent(text: string): string {
  return text.replaceAll('%', '%%');
}

/** The only parameters that exist while files are being loaded. */
export function loaderParameters({ project, installation, options }: Context) {
  const variables = Object.entries(options.variables ?? {});
  return {
    rootDir: escapePercent(installation.rootDir),
    currentWorkingDirectory: escapePercent(join(project.root, options.folder ?? '')),
    env: Object.fromEntries(variables.map(([name, value]) => [name, escapePercent(value)])),
  };
}

/** Expands `includes`, `paths` or `tmpDir`, which PHPStan needs before it has read the other parameters. */
export function expandEarly(node: ConfigNode, what: string, context: Context): ConfigNode {
  return expand(node, builtInNode(FIXED_LAYER, loaderParameters(context)), context, (name, from) => {
    const allowed = 'only %rootDir%, %currentWorkingDirectory% and %env.NAME% are known by then';
    context.findings.report(from, `%${name}% cannot be used in ${what}, which is read first: ${allowed}.`);
  });
}

/** While the parameters themselves are expanded, a dotted name cannot descend into a value that is a reference. */
export function expandParameters(node: ConfigNode, parameters: ConfigNode, context: Context): ConfigNode {
  const isBlocked = (path: Key[]): boolean =>
    path.some((_, length) => length > 0 && stringOf(nodeAt(parameters, ...path.slice(0, length))) !== undefined);
  return expand(node, parameters, context, missingReporter(parameters, context), isBlocked);
}

/** Expands `services` and the like, which see the parameters as they are in the end. */
export function expandSection(node: ConfigNode, parameters: ConfigNode, context: Context): ConfigNode {
  return expand(node, parameters, context, missingReporter(parameters, context));
}

function missingReporter(parameters: ConfigNode, context: Context): (name: string, from: ConfigNode) => void {
  return (name, from) => {
    const path = dottedPath(name);
    const siblings = childrenOf(nodeAt(parameters, ...path.slice(0, -1))).map(({ key }) => key);
    const closest = closestName(path.at(-1)!, siblings);
    const advice =
      closest === null
        ? `To keep the percent signs, write %%${name}%%.`
        : `Did you mean %${[...path.slice(0, -1), closest].join('.')}%?`;
    if (context.findings.mayComeWithPackages(`%${name}%`, closest !== null)) return;
    const isSure = !context.findings.isIncomplete && context.installation.isKnownRelease;
    const fact = isSure
      ? `There is no parameter %${name}%.`
      : `No file that could be read sets the parameter %${name}%.`;
    context.findings.report(from, `${fact} ${advice}`, isSure ? 'error' : 'warning');
  };
}

function expand(
  node: ConfigNode,
  names: ConfigNode,
  { findings, installation }: Context,
  reportMissing: (name: string, from: ConfigNode) => void,
  isBlocked?: (path: Key[]) => boolean,
): ConfigNode {
  // What is missing becomes unknown, so that later checks do not fault the same value again.
  function lookup(name: string, scope: Scope): Lookup {
    const path = dottedPath(name);
    const found = isBlocked?.(path) ? null : scope.find(path, name);
    if (found) return found;
    if (installation.series !== '1.12' && NEWER.some((row) => row[0] === name))
      return { unknown: `The default of ${name} is not known.` };
    const variable = /^env\.(.+)/.exec(name)?.[1];
    if (variable === undefined) {
      reportMissing(name, scope.from);
      return { unknown: `%${name}% is not defined.` };
    }
    findings.report(
      scope.from,
      `The environment variable ${variable} is not set, and PHPStan stops without it. Give it a value to see the result.`,
    );
    return { unknown: `${variable} is not set.`, via: [{ kind: 'variable', name: variable, span: null }] };
  }
  const { root, problems } = resolveReferences(node, { syntax: PARAMETER_SYNTAX, toText, lookup, inKeys: true }, names);
  findings.add(problems);
  return root;
}
