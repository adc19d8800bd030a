import type { Entry } from './entry.ts';

const PASS_THE_EXCEPTION = [
  'Put the object itself in the context, under that key.',
  "['exception' => {variable}]",
] as const;

/** From struggle-for-php/sfp-phpstan-psr-log. */
export const PSR_LOG_ENTRIES: Entry[] = [
  {
    for: 'sfpPsrLog.placeholderCharactersInvalidChar',
    meaning:
      'By PSR-3, a placeholder’s name has only letters, digits, `_` and `.`, with no spaces inside the braces. Loggers may not fill in {placeholder}.',
    fixes: ['Rename the placeholder and its key.'],
  },
  {
    for: 'sfpPsrLog.placeholderCharactersDoubleBraces',
    meaning: 'PSR-3 placeholders have single braces, and {placeholder} has double ones.',
    fixes: ['Use one pair.'],
  },
  {
    for: 'sfpPsrLog.placeholderCorrespondToKeysMissedContext',
    meaning: 'The message has {placeholder}, but the call passes no context to fill it from.',
    fixes: ['Pass the values as an array.'],
  },
  {
    for: 'sfpPsrLog.placeholderCorrespondToKeysMissedKey',
    meaning: 'The context has no key for {placeholder}, so the log would show the braces.',
    fixes: ['Give each placeholder a key of the same name.'],
  },
  {
    for: 'sfpPsrLog.contextKeyNonEmptyString',
    meaning: 'A context value has a number or an empty string for its key, so it has no name in the log.',
    fixes: ['Name each value.'],
  },
  {
    for: 'sfpPsrLog.contextKeyOriginalPattern',
    meaning:
      'A context key does not match the pattern that your project sets in `sfpPsrLog.contextKeyOriginalPattern`.',
    fixes: ['Rename the key, or widen the pattern.'],
  },
  {
    for: 'sfpPsrLog.contextRequireExceptionKey',
    meaning:
      'An exception is at hand, but is not logged under the key `exception`, where loggers look for a stack trace.',
    fixes: [PASS_THE_EXCEPTION, 'To exempt the lower log levels, raise `sfpPsrLog.reportContextExceptionLogLevel`.'],
  },
  {
    for: 'sfpPsrLog.contextType',
    meaning:
      'The context does not have the required shape. Unless your project provides its own, that only asks for `exception` to be a `Throwable`.',
    fixes: [PASS_THE_EXCEPTION],
  },
  {
    for: 'sfpPsrLog.messageNotStaticString',
    meaning:
      'The message is built at run time. A fixed message can be grouped and searched for, and keeps outside input out of the log line.',
    fixes: ['Move what varies into the context.'],
  },
  {
    for: 'sfpPsrLog.logMethodLevel',
    meaning:
      '`log()` takes one of eight strings as its level: emergency, alert, critical, error, warning, notice, info or debug.',
    fixes: ['Use a `Psr\\Log\\LogLevel` constant, or the method of that name.'],
  },
];
