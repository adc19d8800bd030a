import type { Entry } from './entry.ts';

/** From dave-liddament/phpstan-php-language-extensions. Its attributes do nothing at run time. */
export const LANGUAGE_EXTENSION_ENTRIES: Entry[] = [
  {
    for: 'phpExtensionLibrary.friend',
    meaning: '`#[Friend]` on {function} or its class allows calls only from {allowed}.',
    fixes: [
      'Go through one of those classes.',
      'Or add {class} to the attribute. The lists on a class and on its method add up.',
    ],
  },
  {
    for: 'phpExtensionLibrary.mustUseResult',
    meaning:
      'The method is marked `#[MustUseResult]`, and this call drops its result. Such methods usually return a changed copy.',
    fixes: ['Assign or return the result.'],
  },
  {
    for: 'phpExtensionLibrary.namespace',
    meaning:
      '`#[NamespaceVisibility]` allows calls to {function} only from {allowed} and, unless `excludeSubNamespaces` is set, the namespaces below.',
    fixes: [
      'Use what that namespace offers to the outside, or move the caller into it.',
      'The attribute’s `namespace` argument names another namespace. One on a method overrules one on its class.',
    ],
  },
  {
    for: 'phpExtensionLibrary.package',
    meaning: '`#[Package]` allows calls to {function} only from exactly its own namespace.',
    fixes: [
      'Move the caller there, or use a public entry point.',
      ['The attribute is deprecated. This means the same:', '#[NamespaceVisibility(excludeSubNamespaces: true)]'],
    ],
  },
  {
    for: 'phpExtensionLibrary.injectableVersion',
    meaning:
      '`#[InjectableVersion]` marks {expected} as the type to inject, but this parameter asks for {given}. Constructors are checked, and methods marked `#[CheckInjectableVersion]`.',
    fixes: ['Declare the parameter as {expected}.'],
  },
  {
    for: 'phpExtensionLibrary.override',
    meaning: '{member} is marked `#[Override]`, but no parent or interface has such a method.',
    fixes: ['Correct the name, or remove the attribute. From PHP 8.3 on, use PHP’s own `#[\\Override]`.'],
  },
  {
    for: 'phpExtensionLibrary.restrictTraitTo',
    meaning: '`#[RestrictTraitTo]` reserves this trait for {allowed} and its subclasses.',
    fixes: ['Extend that class, or do without the trait.'],
  },
  {
    for: 'phpExtensionLibrary.sealed',
    meaning: '`#[Sealed]` lists the only types that may extend or implement {parent}, and {class} is not among them.',
    fixes: [
      'Add it to the list, and handle it wherever code tells the subtypes apart. Or do not inherit from the sealed type.',
    ],
  },
  {
    for: 'phpExtensionLibrary.testTag',
    meaning: '{function} is marked `#[TestTag]`, itself or through its class: it is there for tests only.',
    fixes: [
      'Use the regular API here. If this is test code, set the extension to recognise it, by class name or by namespace.',
    ],
  },
];
