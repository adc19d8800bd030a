import { neonString } from '../baseline/write/strings.ts';

/** Keeps PHPStan from reading `%` in a path as the start of a parameter. */
export function escapeParameters(path: string): string {
  return path.replaceAll('%', '%%');
}

/**
 * Writes the config that Strata runs PHPStan with: the project's own, with every `ignoreErrors` entry switched off.
 * PHPStan leaves `ignoreErrors` out of what its result cache depends on, so both configs share that cache.
 * A run that would spoil it is given a `resultCachePath` of its own.
 */
export function writeRunConfig(projectConfig: string, resultCachePath?: string): string {
  const lines = [
    'includes:',
    `\t- ${neonString(escapeParameters(projectConfig))}`,
    'parameters:',
    '\tignoreErrors!: []',
  ];
  if (resultCachePath !== undefined) lines.push(`\tresultCachePath: ${neonString(resultCachePath)}`);
  return `${lines.join('\n')}\n`;
}
