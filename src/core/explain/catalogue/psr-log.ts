import type { Entry, Fix } from './entry.ts';

const WELL_FORMED = "$logger->info('Order {order_id} was paid', ['order_id' => $id]);";
const PASS_THE_EXCEPTION: Fix = [
  'Pass the object itself under that key.',
  "$logger->error('Payment failed', ['exception' => {variable}]);",
];

/** From struggle-for-php/sfp-phpstan-psr-log. */
export const PSR_LOG_ENTRIES: Entry[] = [
  {
    for: 'sfpPsrLog.placeholderCharactersInvalidChar',
    meaning:
      'By PSR-3, a placeholder’s name has only letters, digits, `_` and `.`, with no spaces inside the braces. Loggers may not fill in {placeholder}.',
    fixes: [['Rename the placeholder and its key.', WELL_FORMED]],
  },
  {
    for: 'sfpPsrLog.placeholderCharactersDoubleBraces',
    meaning: 'PSR-3 placeholders have single braces, and {placeholder} has double ones.',
    fixes: [['Use one pair.', WELL_FORMED]],
  },
  {
    for: 'sfpPsrLog.placeholderCorrespondToKeysMissedContext',
    meaning: 'The message has {placeholder}, but the call passes no context to fill it from.',
    fixes: [['Pass the values as an array.', WELL_FORMED]],
  },
  {
    for: 'sfpPsrLog.placeholderCorrespondToKeysMissedKey',
    meaning: 'The context has no key for {placeholder}, so the log would show the braces.',
    fixes: [['Give each placeholder a key of the same name.', WELL_FORMED]],
  },
  {
    for: 'sfpPsrLog.contextKeyNonEmptyString',
    meaning: 'A context value has a number or an empty string for its key, so it has no name in the log.',
    fixes: [['Name each value.', WELL_FORMED]],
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
    fixes: [['Move what varies into the context.', WELL_FORMED]],
  },
  {
    for: 'sfpPsrLog.logMethodLevel',
    meaning:
      '`log()` takes one of eight strings as its level: emergency, alert, critical, error, warning, notice, info or debug.',
    fixes: ['Use a `Psr\\Log\\LogLevel` constant, or the method of that name.'],
  },
];
