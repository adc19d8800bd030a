import type { KeyPath } from '../config/key-path.ts';
import { nodeAt } from '../config/nodes.ts';
import { readCachedSource } from '../config/source-cache.ts';
import { textOf } from '../files/source.ts';
import { buildDocument, factsOf } from './build.ts';
import { withChanges } from './changes.ts';
import type { ConfigDocument, Facts } from './document.ts';
import { compareEnvironments, type EnvironmentMatrix } from './environments.ts';
import { type ConfigRequest, isWhatIf, withoutWhatIf } from './request.ts';
import type { Resolver } from './resolved.ts';
import { buildVariableMatrix, type VariableMatrix } from './variable-matrix.ts';

/** What the view explores: a project under one request, or a shared snapshot. */
export interface Subject {
  document: ConfigDocument;
  variables: VariableMatrix | null;
  environments: (() => Promise<EnvironmentMatrix>) | null;
  facts(path: KeyPath): Facts | undefined;
  /** The source of a key's value, such as `env('DB_HOST')`. */
  expression(path: KeyPath): string | undefined;
  source(file: string): Promise<{ text: string; isMasked: boolean } | null>;
}

const LONGEST_EXPRESSION = 400;

/** `earlier` resolves the project at a revision, to mark the differences from that in place of the saved files. */
export async function projectSubject(resolve: Resolver, request: ConfigRequest, earlier?: Resolver): Promise<Subject> {
  const edited = await resolve(request);
  const { project, resolution, shown, secrets } = edited;
  // Left to detection, another environment or the saved state could get another preset.
  const pinned = { ...request, options: { ...request.options, preset: resolution.preset } };
  const document = buildDocument(shown);
  const saved = earlier || isWhatIf(request) ? await (earlier ?? resolve)(withoutWhatIf(pinned)) : null;
  if (saved) document.root = withChanges(document.root, edited, saved);
  let matrix: Promise<EnvironmentMatrix> | undefined;
  return {
    document,
    variables: shown.variables?.variables.length ? buildVariableMatrix(shown.variables) : null,
    environments: shown.environments?.length ? () => (matrix ??= compareEnvironments(resolve, pinned)) : null,
    facts: (path) => factsOf(shown, path),
    expression(path) {
      const node = nodeAt(resolution.root, ...path);
      if (!node || node.end - node.start > LONGEST_EXPRESSION) return undefined;
      return request.reveal ? textOf(node) : secrets.maskSource(node.source, node.start, node.end);
    },
    async source(file) {
      // A file that is too large to read is among the problems already.
      const read = await readCachedSource(project.tree, file).catch(() => null);
      if (!read) return null;
      if (request.reveal) return { text: read.source.text, isMasked: false };
      const text = secrets.maskSource(read.source);
      return { text, isMasked: text !== read.source.text };
    },
  };
}
