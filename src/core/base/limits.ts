const MB = 1024 * 1024;

/** What Strata refuses rather than hang or run out of memory on. Each is described in docs/limits.md. */
export const LIMITS = {
  reportBytes: 256 * MB,
  configBytes: 64 * MB,
  linkBytes: 64 * MB,
  nesting: 256,
  includeDepth: 100,
  expandedNodes: 1_000_000,
  phpSteps: 1_000_000,
  patternSteps: 10_000_000,
} as const;
