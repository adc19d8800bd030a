import { describe, expect, test } from 'vitest';
import { classIndexOf } from '../../php/project/class-index.ts';
import { parameters, resolve } from '../fixtures/resolve.ts';
import { probeException } from './exception.ts';
import { probeFile } from './file.ts';

const linesOf = ({ reasons }) => reasons.map(({ place }) => place.line);

describe('a file', () => {
  const config = parameters(
    'paths: [src, bin/console]',
    'scanDirectories: [lib]',
    'scanFiles: [src/Gen/kept.php]',
    'stubFiles: [src/stub.php]',
    'excludePaths:',
    '\tanalyse: [src/Old]',
    "\tanalyseAndScan: ['*/Gen/*']",
    'ignoreErrors:',
    "\t- '#anywhere#'",
    '\t- {identifier: a.b, paths: [lib, src/*.php]}',
    '\t- {rawMessage: other, count: 2, path: src/B.php}',
  );

  test.each([
    ['src/A.php', 'analysed', [3]],
    [String.raw`.\src\A.php`, 'analysed', [3]],
    ['/app/bin/console', 'analysed', [3]],
    ['src/Older.php', 'analysed', [3]],
    ['src/Old/A.php', 'scanned', [8, 3]],
    ['lib/A.php', 'scanned', [4]],
    ['src/Gen/kept.php', 'scanned', [5]],
    ['src/stub.php', 'scanned', [6]],
    ['lib/Gen/A.php', 'excluded', [9, 4]],
    ['src/Gen/', 'excluded', [9, 3]],
    ['src/view.phtml', 'outside', [null, 3]],
    ['src/.hidden/A.php', 'outside', [3]],
    ['tests/A.php', 'outside', []],
  ])('%s is %s', async (path, verdict, lines) => {
    const { resolution, project } = await resolve(config);
    const probe = await probeFile(resolution, project, path);
    expect([probe.verdict, linesOf(probe)]).toEqual([verdict, lines]);
  });

  test('gets the ignores that cover it, those for everywhere last', async () => {
    const { resolution, project } = await resolve(config);
    const { ignores } = await probeFile(resolution, project, 'src/A.php');
    expect(ignores.map(({ path, place }) => [path, place.line])).toEqual([
      ['src/*.php', 12],
      [null, 11],
    ]);
  });
});

describe('an exception', () => {
  const sources = {
    'src/Bad.php': String.raw`<?php namespace App; use Acme\{Base as Parental}; final class Bad extends Parental implements Marker {}`,
    'src/all.php': String.raw`<?php namespace App { interface Marker {} class Orphan extends \Gone {} class Loop extends Loop {} }`,
    'vendor/composer/autoload_psr4.php': String.raw`    'Acme\\' => array($vendorDir . '/acme/lib/src'),`,
    'vendor/acme/lib/src/Base.php': String.raw`<?php namespace Acme; class Base extends \InvalidArgumentException {}`,
  };
  async function probe(name, lines, rest = '') {
    const { resolution, project } = await resolve({
      ...sources,
      'phpstan.neon': parameters('exceptions:', ...lines.map((line) => `\t${line}`)) + rest,
    });
    return probeException(resolution, name, classIndexOf(project.tree));
  }

  test.each([
    ['App\\Bad', [], 'checked', []],
    ['\\app\\bad', ['uncheckedExceptionClasses: [LogicException]'], 'unchecked', [4]],
    ['App\\Bad', ['checkedExceptionClasses: [App\\Marker]'], 'checked', [4]],
    ['App\\Bad', ['checkedExceptionClasses: [App\\Bad]', "uncheckedExceptionRegexes: ['#Bad$#']"], 'unchecked', [5]],
    ['TypeError', ['checkedExceptionClasses: [Exception]'], 'unchecked', []],
    ['App\\Orphan', ['uncheckedExceptionClasses: [LogicException]'], 'unknown', [4]],
    [
      'App\\Orphan',
      ['uncheckedExceptionClasses: [LogicException]', "checkedExceptionRegexes: ['#^Other#']"],
      'unchecked',
      [],
    ],
    ['App\\Loop', [], 'checked', []],
  ])('%s under %j is %s', async (name, lines, verdict, reasons) => {
    const found = await probe(name, lines);
    expect([found.verdict, linesOf(found)]).toEqual([verdict, reasons]);
  });

  test('is left to a custom resolver', async () => {
    const found = await probe('Exception', [], 'services:\n\texceptionTypeResolver!:\n\t\tclass: App\\Resolver');
    expect([found.verdict, linesOf(found)]).toEqual(['custom', [6]]);
  });
});
