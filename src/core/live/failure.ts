/** Why a run gave no whole result. */
export interface RunFailure {
  kind: 'missing' | 'config' | 'memory' | 'source' | 'crash';
  /** What happened, as one sentence. */
  title: string;
  /** What PHPStan or the shell printed. Empty if nothing was started. */
  words: string;
  /** The way out. */
  advice: string;
  /** The line at fault, with its file from the project's folder, where that is known. */
  place: { file: string; line: number | null } | null;
}

const HOW_TO_NAME = "name the command that starts it, as in --phpstan 'docker compose exec -T app vendor/bin/phpstan'";

const TEXTS: Record<RunFailure['kind'], Pick<RunFailure, 'title' | 'advice'>> = {
  missing: {
    title: 'PHPStan was not found.',
    advice: `Install it with composer require --dev phpstan/phpstan, or ${HOW_TO_NAME}.`,
  },
  config: { title: 'PHPStan refused its config.', advice: 'Correct the config, and run it again.' },
  memory: {
    title: 'PHPStan ran out of memory.',
    advice: 'Give it more: start strata with --memory-limit 2G, or raise memory_limit in php.ini.',
  },
  source: {
    title: 'PHPStan could not analyse a file, and then reports nothing else.',
    advice: 'Correct that file, or add it to excludePaths.',
  },
  crash: {
    title: 'PHPStan did not finish.',
    advice: 'Run PHPStan by itself with --debug -v to see where it stops.',
  },
};

export function failureOf(kind: RunFailure['kind'], details: Partial<RunFailure> = {}): RunFailure {
  return { kind, ...TEXTS[kind], words: '', place: null, ...details };
}

/** For a command that the shell could not start, which may be PHP and not PHPStan. */
export function notStartedFailure(words: string): RunFailure {
  const advice = `Check that PHP and PHPStan are installed, or ${HOW_TO_NAME}.`;
  return failureOf('missing', { title: 'PHPStan could not be started.', words, advice });
}

/** `named` is what `--entry` said, and `others` are the files that the user may mean. */
export function noConfigFailure(named: string | undefined, others: readonly string[]): RunFailure {
  if (named !== undefined) {
    const advice = 'Give --entry the path of the config from the project’s folder.';
    return failureOf('config', { title: `There is no config ${named}.`, advice });
  }
  const advice =
    others.length > 0
      ? `Name one with --entry, such as --entry ${others[0]}.`
      : 'Write a phpstan.neon with a level and the paths to analyse, or name a config with --entry.';
  return failureOf('config', { title: 'This folder has no PHPStan config.', advice });
}

/** For the terminal, in the form of every other problem. */
export function formatFailure({ title, words, advice, place }: RunFailure): string {
  const where = place === null ? '' : place.line === null ? `${place.file}: ` : `${place.file}:${place.line}:1: `;
  return [where + title, words.replace(/^(?=.)/gm, '  '), advice].filter(Boolean).join('\n');
}
