import type { ResolveOptions } from '../config/model.ts';

/** Everything that the user chose about how the config is resolved. */
export interface ConfigRequest {
  options: ResolveOptions;
  /** The unsaved text of edited files, by path. */
  drafts: Record<string, string>;
  reveal: boolean;
  /** A git revision. If set, the marks of a what-if show what differs from there. */
  since?: string;
}

export function withEnvironment(request: ConfigRequest, env: string | undefined): ConfigRequest {
  return { ...request, options: { ...request.options, env } };
}

export function isWhatIf({ options: { variables = {}, level, phpVersion }, drafts }: ConfigRequest): boolean {
  return Object.keys({ ...drafts, ...variables }).length > 0 || level !== undefined || phpVersion !== undefined;
}

/** The project as it is on disk. */
export function withoutWhatIf({ options, reveal }: ConfigRequest): ConfigRequest {
  return { options: { ...options, variables: undefined, level: undefined, phpVersion: undefined }, drafts: {}, reveal };
}
