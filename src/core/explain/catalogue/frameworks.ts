import type { Entry } from './entry.ts';

export const LARASTAN_ENTRIES: Entry[] = [
  {
    for: 'larastan.noEnvCallsOutsideOfConfig',
    meaning:
      'Once the configuration is cached, Laravel no longer loads `.env`, so `env()` outside `config/` may return null.',
    fixes: ['Read the variable in a config file, and call `config()` here.'],
  },
  {
    for: 'larastan.noModelMake',
    meaning: '`Model::make()` goes through a query builder only to create the model.',
    fixes: ['Use `new`.'],
  },
  {
    for: 'larastan.noUnnecessaryCollectionCall',
    meaning: 'All rows are loaded, only to work out {method} in PHP.',
    fixes: [['Let the database do it.', 'Order::query()->count(); // not Order::all()->count()']],
  },
  {
    for: 'larastan.relationExistence',
    meaning: '{class} has no relation {member} that Larastan can recognise.',
    fixes: ['Check the spelling, and give the relation’s method a return type such as `HasMany`.'],
  },
];

export const DOCTRINE_ENTRIES: Entry[] = [
  {
    for: 'doctrine.[columnType|associationType]',
    meaning:
      'The property’s type and its Doctrine mapping disagree, most often about null. A join column is nullable unless it says otherwise.',
    fixes: ['Make the type and `nullable` agree. A `decimal` column is read as a string.'],
  },
];

export const PHPUNIT_ENTRIES: Entry[] = [
  {
    for: 'phpunit.callParent',
    meaning: 'The parent’s `setUp()` or `tearDown()` is overridden and never called.',
    fixes: ['Call it with `parent::`.'],
  },
];
