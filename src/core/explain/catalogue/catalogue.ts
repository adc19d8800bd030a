import { expandIdentifiers } from '../choices.ts';
import { CALL_ENTRIES } from './calls.ts';
import { CONDITION_ENTRIES } from './conditions.ts';
import { DEAD_CODE_ENTRIES } from './dead-code.ts';
import { DECLARATION_ENTRIES } from './declarations.ts';
import type { Entry } from './entry.ts';
import { DOCTRINE_ENTRIES, LARASTAN_ENTRIES, PHPUNIT_ENTRIES, SYMFONY_ENTRIES } from './frameworks.ts';
import { LANGUAGE_EXTENSION_ENTRIES } from './language-extensions.ts';
import { PHPDOC_ENTRIES } from './phpdoc.ts';
import { PSR_LOG_ENTRIES } from './psr-log.ts';
import { DEPRECATION_ENTRIES, INTERNAL_ENTRIES, STRICT_ENTRIES } from './strict.ts';
import { SYMBOL_ENTRIES } from './symbols.ts';
import { TOOLING_ENTRIES } from './tooling.ts';
import { UNUSED_ENTRIES } from './unused.ts';
import { VALUE_ENTRIES } from './values.ts';

interface Shelf {
  /** The package that adds these rules; null for PHPStan's own. */
  extension: string | null;
  entries: Entry[];
}

export const SHELVES: Shelf[] = [
  {
    extension: null,
    entries: [
      VALUE_ENTRIES,
      CALL_ENTRIES,
      SYMBOL_ENTRIES,
      CONDITION_ENTRIES,
      PHPDOC_ENTRIES,
      DECLARATION_ENTRIES,
      UNUSED_ENTRIES,
      TOOLING_ENTRIES,
      INTERNAL_ENTRIES,
    ].flat(),
  },
  { extension: 'phpstan/phpstan-strict-rules', entries: STRICT_ENTRIES },
  { extension: 'phpstan/phpstan-deprecation-rules', entries: DEPRECATION_ENTRIES },
  { extension: 'phpstan/phpstan-doctrine', entries: DOCTRINE_ENTRIES },
  { extension: 'phpstan/phpstan-phpunit', entries: PHPUNIT_ENTRIES },
  { extension: 'phpstan/phpstan-symfony', entries: SYMFONY_ENTRIES },
  { extension: 'larastan/larastan', entries: LARASTAN_ENTRIES },
  { extension: 'shipmonk/dead-code-detector', entries: DEAD_CODE_ENTRIES },
  { extension: 'struggle-for-php/sfp-phpstan-psr-log', entries: PSR_LOG_ENTRIES },
  { extension: 'dave-liddament/phpstan-php-language-extensions', entries: LANGUAGE_EXTENSION_ENTRIES },
];

export interface Found {
  entry: Entry;
  extension: string | null;
}

const BY_IDENTIFIER = new Map<string, Found[]>();
for (const { extension, entries } of SHELVES) {
  for (const entry of entries) {
    for (const identifier of expandIdentifiers(entry.for)) {
      BY_IDENTIFIER.set(identifier, [...(BY_IDENTIFIER.get(identifier) ?? []), { entry, extension }]);
    }
  }
}

/** An entry for some of an identifier's messages goes before the one for all, whichever package it is from. */
export function findEntry(identifier: string, message: string): Found | undefined {
  const found = BY_IDENTIFIER.get(identifier) ?? [];
  return found.find(({ entry }) => entry.when?.test(message)) ?? found.find(({ entry }) => !entry.when);
}
