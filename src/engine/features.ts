import type { Workspace } from './workspace.ts';

/** Each module exports queries, `(workspace, params) => answer`, and is fetched when first asked. */
export const FEATURES = {
  errors: () => import('./errors/queries.ts'),
  message: () => import('./message/queries.ts'),
  types: () => import('./types/queries.ts'),
  config: () => import('./config/queries.ts'),
  expectations: () => import('./expectations/queries.ts'),
  baseline: () => import('./baseline/queries.ts'),
  git: () => import('./git/queries.ts'),
  live: () => import('./live/queries.ts'),
  share: () => import('./share/queries.ts'),
};

type Queries = { [F in keyof typeof FEATURES]: Awaited<ReturnType<(typeof FEATURES)[F]>> };

/** Such as `errors.rows`. */
export type QueryName = { [F in keyof Queries]: `${F}.${keyof Queries[F] & string}` }[keyof Queries];

type QueryOf<N> = N extends `${infer F extends keyof Queries}.${infer Q}` ? Queries[F][Q & keyof Queries[F]] : never;

export type ParamsOf<N extends QueryName> =
  QueryOf<N> extends (workspace: Workspace) => unknown
    ? undefined
    : QueryOf<N> extends (workspace: Workspace, params: infer P) => unknown
      ? P
      : never;

export type AnswerOf<N extends QueryName> = QueryOf<N> extends (...args: never[]) => infer R ? Awaited<R> : never;

export async function runQuery(workspace: Workspace, name: string, params: unknown): Promise<unknown> {
  const [feature, query] = name.split('.') as [keyof typeof FEATURES, string];
  const queries: object = await FEATURES[feature]();
  return (queries as Record<string, (workspace: Workspace, params: unknown) => unknown>)[query]!(workspace, params);
}
