import { formatCount } from './numbers.ts';

const MB = 1024 * 1024;

/** What Strata refuses rather than hang or run out of memory on. Each is described in docs/limits.md. */
export const LIMITS = {
  reportBytes: 256 * MB,
  configBytes: 64 * MB,
  configFiles: 2000,
  linkBytes: 64 * MB,
  nesting: 256,
  includeDepth: 100,
  expandedNodes: 1_000_000,
  phpSteps: 1_000_000,
  patternSteps: 10_000_000,
} as const;

export const TOO_MANY_FILES = `With this one, the config has more than ${formatCount(LIMITS.configFiles)} files, which is the limit.`;
