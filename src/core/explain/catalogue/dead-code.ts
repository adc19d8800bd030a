import type { Entry, Fix } from './entry.ts';

const REMOVE: Fix = [
  'Delete it, or have the detector delete all that it found.',
  'vendor/bin/phpstan analyse --error-format removeDeadCode',
];
const HIDDEN_USE =
  'If it is used in a way that the detector cannot see, write a `MemberUsageProvider`. In a library, mark the public API with `@api`. Make sure that all the code which could use it is analysed.';
const ALL = 'shipmonk.dead[Method|Constant|EnumCase|Property.neverRead|Property.neverWritten]';

/** From shipmonk/dead-code-detector. */
export const DEAD_CODE_ENTRIES: Entry[] = [
  {
    for: ALL,
    when: /\(all usages excluded by /,
    meaning: '{member} is used only from places that your configuration does not count, usually tests.',
    fixes: ['Delete it together with its tests, or move it into the test code.'],
  },
  {
    for: 'shipmonk.deadMethod',
    when: /::__construct$/,
    meaning: 'No live code creates {class} with `new`.',
    fixes: [
      'If a container creates it, point the detector at the container (`containerXmlPaths` for Symfony) or write a `MemberUsageProvider`.',
      'Otherwise the whole class is probably unused.',
    ],
  },
  {
    for: 'shipmonk.dead[Method|Constant|EnumCase]',
    meaning: 'Nothing in the analysed code uses {member} of {class}, except perhaps code that is dead itself.',
    fixes: [REMOVE, HIDDEN_USE],
  },
  {
    for: 'shipmonk.deadProperty.neverRead',
    meaning: 'No live code reads {member}.',
    fixes: [
      'Delete it and its assignments. If only a serializer reads it, tell the detector with a `MemberUsageProvider`.',
    ],
  },
  {
    for: 'shipmonk.deadProperty.neverWritten',
    meaning: 'No live code writes {member}.',
    fixes: [
      'Assign it or delete it. If only a deserializer or ORM fills it, tell the detector with a `MemberUsageProvider`.',
    ],
  },
];
