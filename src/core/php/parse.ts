import phpParser from 'php-parser';
import { LIMITS } from '../base/limits.ts';
import { type Problem, ProblemError } from '../base/problem.ts';
import { conflictProblem } from '../files/conflict-markers.ts';
import type { Source, Span } from '../files/source.ts';
import { compileError, misplaced } from './compile-errors.ts';
import { Thrown } from './faults.ts';
import { isOperation, regroup } from './precedence.ts';
import type { Expression, Located, Statement } from './syntax.ts';

type Parsed = Expression | Statement;

interface Internals {
  ast: { resolvePrecedence: (node: Parsed, parser: unknown) => Parsed };
  lexer: { yylloc?: { first_offset: number } };
}

/** The statements of a file. Throws a `ProblemError` for a syntax error. */
export function parsePhp(source: Source, { withComments = false } = {}): Statement[] {
  const engine = new phpParser.Engine({
    parser: { version: '8.5', extractDoc: withComments },
    ast: { withPositions: true },
  });
  const internals = engine as unknown as Internals;
  const finish = internals.ast.resolvePrecedence.bind(internals.ast);
  const refuse = ({ loc }: Located, reason: string) =>
    new ProblemError(source.problemAt(loc.start.offset, `PHP syntax error: ${reason}.`));
  // Every node passes through here as soon as it is complete.
  internals.ast.resolvePrecedence = (node, parser) => {
    const reason = compileError(node, source.text);
    if (reason) throw refuse(node, reason);
    try {
      return isOperation(node) ? regroup(node, source.text) : finish(node, parser);
    } catch (error) {
      throw error instanceof Thrown ? refuse(node, error.message) : error;
    }
  };
  try {
    const statements = engine.parseCode(source.text, source.path).children as unknown as Statement[];
    // php-parser lets the end of the file close a comment, which PHP does not.
    const rest = source.text.slice(statements.at(-1)?.loc.end.offset ?? 0);
    const last = rest.includes('/*') ? engine.tokenGetAll(`<?php ${rest.replace('<?php', '')}`).at(-1) : undefined;
    if (last?.[0]?.endsWith('COMMENT') && /^\/\*(?![^]*\*\/$)/.test(last[1]!)) throw new TypeError('Open comment');
    const fault = misplaced(statements);
    if (fault) throw refuse(fault.at, fault.reason);
    return statements;
  } catch (error) {
    const offset = Math.min(internals.lexer.yylloc?.first_offset ?? 0, source.text.length);
    throw new ProblemError(conflictProblem(source) ?? syntaxProblem(source, offset, error));
  }
}

function syntaxProblem(source: Source, offset: number, error: unknown): Problem {
  if (error instanceof ProblemError) return error.problem;
  if (error instanceof RangeError) {
    return source.problemAt(offset, `Nesting is over the limit of ${LIMITS.nesting} levels.`);
  }
  // php-parser trips over its own feet on some files that end too early.
  if (error instanceof TypeError || !(error instanceof Error)) {
    return source.problemAt(offset, 'PHP syntax error: a comment, string or bracket is not closed.');
  }
  const detail = error.message
    .replace(/^Parse Error : (?:syntax error,? ?)?| \(T_\w+\)| on line \d+$/g, '')
    // The text of a string stays out of the message, since it may be a secret.
    .replace(/^unexpected '['"].*?(?=, expecting|$)/s, 'unexpected string');
  return source.problemAt(offset, `PHP syntax error${detail && ': '}${detail}.`);
}

/** php-parser's own range takes in a statement's `;`, and leaves out the bracket in `(new A)->b()`. */
export function spanOf(source: Source, syntax: Located): Span {
  const { text } = source;
  let start = syntax.loc.start.offset;
  let end = Math.max(start, syntax.loc.end.offset);
  if (text[end - 1] === ';') end = start + text.slice(start, end - 1).trimEnd().length;
  for (let inner = syntax as Chained; inner.what?.loc.start.offset === syntax.loc.start.offset; inner = inner.what) {
    if (inner.what.parenthesizedExpression) start = Math.max(text.lastIndexOf('(', start - 1), 0);
  }
  return { source, start, end };
}

type Chained = Located & { what?: Chained };
