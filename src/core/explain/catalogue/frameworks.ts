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
    fixes: ['Ask the query for it, before `get()`, `all()` or `pluck()` loads the rows.'],
  },
  {
    for: 'larastan.relationExistence',
    meaning: '{class} has no relation {member} that Larastan can recognise.',
    fixes: ['Check the spelling, and give the relation’s method a return type such as `HasMany`.'],
  },
  {
    for: 'larastan.[jobs|events].noConstructor',
    meaning: '{class} has no constructor, so the arguments of this dispatch go nowhere.',
    fixes: ['Remove the arguments, or add a constructor that takes them.'],
  },
  {
    for: 'larastan.console.undefined[Argument|Option]',
    meaning: 'The command’s signature has no {name}, so asking for it throws.',
    fixes: ['Check the spelling, or add it to `$signature`.'],
  },
  {
    for: 'larastan.deferrableServiceProvider.missingProvides',
    meaning: 'Laravel loads a deferred provider only when a service that it lists is needed, and this one lists none.',
    fixes: ['Add a `provides()` method that returns the names of the services that it binds.'],
  },
  {
    for: 'rules.modelAppends',
    meaning: '`$appends` lists {name}, but the model has no accessor of that name to compute it.',
    fixes: [
      'Remove it from `$appends` if it is a column. Otherwise add the accessor, with the return type `Attribute`.',
    ],
  },
  {
    for: 'larastan.octaneCompatibility',
    meaning:
      'Under Octane a singleton outlives the request, so one that is handed the container goes on using an old copy of it.',
    fixes: ['Register it with `bind()`, or hand it a closure that fetches the current container.'],
  },
  {
    for: 'larastan.unusedViews',
    meaning: 'Larastan finds no use of this view. It cannot see a view whose name is put together at run time.',
    fixes: ['Search for such a use, and delete the view if there is none.'],
  },
  {
    for: 'larastan.uselessConstructs.[value|with]',
    meaning: 'Without a callback, this helper only returns its argument.',
    fixes: ['Use the argument itself.'],
  },
  {
    for: 'larastan.unnecessaryEnumerableToArrayCall',
    meaning: '`toArray()` looks through every item for one to convert, and this collection holds no `Arrayable`.',
    fixes: ['Call `all()`.'],
  },
  {
    for: 'larastan.noPublicModel[Scope|Accessor]Method',
    meaning: 'Eloquent calls {name} by itself, so it is not meant to be called from outside the model.',
    fixes: ['Make it `protected`.'],
  },
  {
    for: 'larastan.noAuth[Facade|Helper]InRequestScope',
    meaning: 'The request is at hand here and knows its user, so there is no need to ask the global guard.',
    fixes: ['Ask the request, in the way that the message shows.'],
  },
  {
    for: 'larastan.missingTranslations',
    meaning: 'No language file has {name}, so users would see the key itself.',
    fixes: ['Check the spelling, or add the translation.'],
  },
  {
    for: 'larastan.configCollection',
    meaning: '`Config::collection()` needs an array, and the value of {name} is none.',
    fixes: ['Check the key, or read the value with `Config::get()`.'],
  },
  {
    for: 'larastan.noImplicitQueryBuilderCall',
    meaning: 'The model does not answer {function} itself, but hands the call on to a new query builder.',
    fixes: ['Start the query yourself, with `query()` on the class or `newQuery()` on an object.'],
  },
  {
    for: 'larastan.uniqueJobUniqueFor',
    meaning: 'The lock that keeps {class} unique has no time limit, so a lost job can block all later ones.',
    fixes: ['Give the job a `uniqueFor` property or method with the seconds after which the lock should lapse.'],
  },
  {
    for: 'larastan.uniqueJobUniqueId',
    meaning: 'All dispatches of {class} share one lock, so a job with other arguments is dropped as a duplicate.',
    fixes: ['Add a `uniqueId()` method that tells the jobs apart. If one lock for all is meant, return a constant.'],
  },
  {
    for: 'larastan.noBatchedUniqueJob',
    meaning:
      '{class} is meant to be unique, which Laravel does not ensure for jobs that are sent in a batch or in bulk.',
    fixes: ['Dispatch this job by itself.'],
  },
  {
    for: 'larastan.jobSerializesModels',
    meaning: '{class} puts whole models on the queue, so it works with their data as it was at dispatch.',
    fixes: ['If the job should load them afresh when it runs, give it the `SerializesModels` trait.'],
  },
  {
    for: 'larastan.batchedJobIsBatchable',
    meaning: '{class} is added to a batch, but lacks the trait that ties a job to its batch.',
    fixes: ['Give the job the `Batchable` trait.'],
  },
  {
    for: 'larastan.batchableJobChecksCancellation',
    meaning: '{class} does all its work even after its batch has been cancelled.',
    fixes: [
      'Return early from `handle()` if the batch is `cancelled()`, or add the `SkipIfBatchCancelled` middleware.',
    ],
  },
  {
    for: 'larastan.dispatchInTransactionAfterCommit',
    meaning: 'A worker may run {class} before the transaction is committed, or although it is rolled back.',
    fixes: [
      'Chain `afterCommit()` to the dispatch.',
      'If the queue connection has `after_commit` on, the job waits already, and you can turn this rule off.',
    ],
  },
];

export const DOCTRINE_ENTRIES: Entry[] = [
  {
    for: 'doctrine.[columnType|associationType]',
    when: /database can contain .*\|null but property expects (?!.*null)/s,
    meaning:
      'The mapping of {property} allows null, and its type does not. A join column is nullable unless it says otherwise.',
    fixes: ['Allow null in the type, or set `nullable: false` in the mapping and migrate the column.'],
  },
  {
    for: 'doctrine.[columnType|associationType]',
    when: /property can contain .*\|null but database expects (?!.*null)/s,
    meaning: '{property} may be null, and its column may not, so saving it before it is set fails.',
    fixes: [
      'Take null out of the type and set it in the constructor, or make the column nullable and migrate it.',
      'If null only stands for “not set yet”, turn on `doctrine.allowNullablePropertyForRequiredField`.',
    ],
  },
  {
    for: 'doctrine.[columnType|associationType]',
    meaning:
      'The type of {property} and its Doctrine mapping disagree. A `decimal` column, for one, is read as a string.',
    fixes: ['Change whichever of the two is wrong. A change to the mapping needs a migration.'],
  },
  {
    for: 'doctrine.enumType',
    meaning: 'The values of the enum in {property} are of another type than its column holds.',
    fixes: ['Map an `int` enum to an integer column, and a `string` enum to a string column.'],
  },
  {
    for: 'doctrine.descriptorNotFound',
    meaning: 'PHPStan does not know which PHP type the column type {name} gives, so it cannot check {property}.',
    fixes: ['Register a descriptor for it. `ReflectionDescriptor` reads the types from the class’s own methods.'],
  },
  {
    for: 'doctrine.[finalEntity|finalConstructor]',
    meaning: 'Doctrine may load {class} lazily through a generated subclass, which `final` forbids.',
    fixes: ['Remove `final`. A `@final` tag says the same to PHPStan alone.'],
  },
  {
    for: 'doctrine.[findBy|findOneBy|count]Argument',
    meaning: '{class} has no mapped field {property} to search by.',
    fixes: ['Use the name of the property, and not of its column.'],
  },
  {
    for: 'doctrine.dql',
    meaning: 'Doctrine’s own parser refuses this query, so running it would throw. The message is the parser’s.',
    fixes: [],
  },
  {
    for: 'doctrine.mapping',
    meaning: 'Doctrine cannot load the mapping of this entity. The message is Doctrine’s own.',
    fixes: [],
  },
  {
    for: 'doctrine.queryBuilderDynamic[|Argument]',
    meaning: 'Part of this query is only known at run time, so PHPStan can check neither it nor its result.',
    fixes: ['Build the query in one method from fixed strings, and pass values with `setParameter()`.'],
  },
  {
    for: 'doctrine.internalError',
    meaning: 'The extension failed while it rebuilt this query, which says nothing about the query itself.',
    fixes: [],
  },
];

export const PHPUNIT_ENTRIES: Entry[] = [
  {
    for: 'phpunit.callParent',
    meaning: 'The parent’s {method} is overridden and never called.',
    fixes: ['Call it with `parent::`.'],
  },
  {
    for: 'phpunit.assert[True|False|Null|Count]',
    meaning: 'PHPUnit has an assertion for just this, with a clearer message when it fails.',
    fixes: ['Use the assertion that the message names.'],
  },
  {
    for: 'phpunit.assertEquals',
    meaning: 'Both values are scalars of one type, and a loose comparison could only let a difference through.',
    fixes: ['Use the strict assertion that the message names.'],
  },
  {
    for: 'phpunit.assertEmpty',
    meaning: "An assertion of emptiness takes `0`, `'0'`, null and false alike.",
    fixes: ['Compare with the value that you expect, or count the elements.'],
  },
  {
    for: 'phpunit.mockMethod',
    meaning: '{class} has no {method}, so PHPUnit refuses to mock it.',
    fixes: ['Check whether the method was renamed, or mock the class that has it.'],
  },
  {
    for: 'phpunit.dataProvider[Class|Method]',
    meaning: 'The data provider {name} is not found, so the test cannot run.',
    fixes: ['Check the spelling. A provider in another class needs that class’s full name.'],
  },
  {
    for: 'phpunit.dataProvider[Public|Static]',
    meaning: 'PHPUnit calls {name} before it creates the test, so it has to be public and, since PHPUnit 10, static.',
    fixes: ['Declare it `public static`, and move any use of `$this` into the test.'],
  },
  {
    for: 'phpunit.covers[|Class|Method]',
    meaning: 'The coverage tag does not name a class, method or function that exists, or stands in the wrong place.',
    fixes: ['Write the full name, as `use` lines do not apply to these tags. `@coversDefaultClass` goes on the class.'],
  },
  {
    for: 'phpunit.coversInterface',
    meaning: 'An interface has no code that a test could cover.',
    fixes: ['Name the class that the test runs.'],
  },
  {
    for: 'phpunit.coversDuplicate',
    meaning: 'The coverage tag repeats another one.',
    fixes: ['Remove one of them.'],
  },
  {
    for: 'phpunit.invalidPhpDoc',
    meaning: 'PHPUnit does not read an annotation that runs into its value.',
    fixes: ['Put a space between the two.'],
  },
  {
    for: 'phpunit.attributeRequiresPhpVersion',
    meaning: 'The PHP version that this test requires is not written as PHPUnit wants it, or makes no difference.',
    fixes: [],
  },
];

export const SYMFONY_ENTRIES: Entry[] = [
  {
    for: 'symfonyContainer.privateService',
    meaning: '{name} is private, so the compiled container does not hand it out.',
    fixes: ['Have it injected through the constructor.', 'If it has to be fetched by name, mark it `public: true`.'],
  },
  {
    for: 'symfonyContainer.serviceNotFound',
    meaning: 'The container that PHPStan read has no service {name}.',
    fixes: [
      'Check the spelling. If the service is new, warm the cache, so that the file in `symfony.containerXmlPath` has it.',
    ],
  },
  {
    for: 'symfonyConsole.[argument|option]NotFound',
    meaning: 'The command does not define {name}, so asking for it throws.',
    fixes: ['Check the spelling, or add it in `configure()`.'],
  },
];
