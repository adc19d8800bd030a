/** PHP's own throwables and those of its bundled extensions, listed under their parent. */
const CHILDREN: Record<string, string> = {
  '': 'Throwable Stringable',
  Throwable: 'Exception Error',
  Error: String.raw`ArithmeticError AssertionError CompileError TypeError ValueError UnhandledMatchError FiberError DateError Random\RandomError`,
  ArithmeticError: 'DivisionByZeroError',
  CompileError: 'ParseError',
  TypeError: 'ArgumentCountError',
  DateError: 'DateObjectError DateRangeError',
  'Random\\RandomError': String.raw`Random\BrokenRandomEngineError`,
  Exception: String.raw`ErrorException LogicException RuntimeException JsonException ReflectionException DateException
    DOMException ClosedGeneratorException IntlException PharException SoapFault SodiumException SQLite3Exception
    RequestParseBodyException Random\RandomException`,
  LogicException:
    'BadFunctionCallException DomainException InvalidArgumentException LengthException OutOfRangeException',
  BadFunctionCallException: 'BadMethodCallException',
  RuntimeException:
    'OutOfBoundsException OverflowException RangeException UnderflowException UnexpectedValueException PDOException mysqli_sql_exception',
  DateException: `DateInvalidOperationException DateInvalidTimeZoneException DateMalformedIntervalStringException
    DateMalformedPeriodStringException DateMalformedStringException`,
};

/** By name in lower case. */
export const BUILT_IN_EXCEPTIONS = new Map(
  Object.entries(CHILDREN).flatMap(([parent, names]) =>
    names.split(/\s+/).map((name) => [name.toLowerCase(), { name, parents: parent === '' ? [] : [parent] }]),
  ),
);
