const file = 'phpstan-all.neon';

/** How to make the report of `strata analyse` without the command. The config is what `writeRunConfig` writes. */
export const BY_HAND = {
  file,
  config: 'includes:\n\t- phpstan.neon\nparameters:\n\tignoreErrors!: []\n',
  command: `vendor/bin/phpstan analyse -c ${file} --error-format=json > phpstan.json`,
};
