import type { Preset } from '../../config/model.ts';
import { join } from '../../files/paths.ts';
import type { Span } from '../../files/source.ts';
import type { Invocation, Library, LibraryFunction } from '../../php/evaluator/call.ts';
import { doubtAt } from '../../php/evaluator/objects.ts';
import { shortName } from '../../php/names.ts';
import { toText } from '../../php/values.ts';
import { type Node, stringOf, type UnknownNode } from '../../tree/node.ts';
import { readVariable } from '../common/env-call.ts';
import { Loader } from '../common/loader.ts';
import { keepArgument, keptBy } from '../program/array-merge.ts';
import { listOwnEnvironments } from '../program/environments.ts';
import { Program } from '../program/program.ts';
import { Configure } from './configure.ts';

const CONFIGURE = 'Cake\\Core\\Configure';
const ENGINES = 'Cake\\Core\\Configure\\Engine';
const OF_THE_REQUEST = /^(?:(?:HTTP|REQUEST|SERVER|REMOTE|SCRIPT|DOCUMENT)_\w+|HTTPS|PHP_SELF|CGI_MODE)$/;

/** `Configure::read()` as it stands after `config/bootstrap.php`. */
export const cakephp: Preset = {
  async resolve(project, options) {
    const loader = await Loader.open(project, options);
    const program = await Program.start(loader, { playsFile: (path) => /\/cakephp\/cakephp\//.test(path) });
    const configure = new Configure();
    program.provide({ ...helpers(program), ...configureClass(program, configure) }, PARAMETERS);
    program.define('DS', '/');

    const bootstrap = options.entry ?? join(loader.configFolder, 'bootstrap.php');
    if (options.entry !== undefined || (await program.has(bootstrap))) await program.runFile(bootstrap);
    else await loadAsUsual(program, configure);
    await noteWhatIsLeftOut(program, configure);
    return program.finish({
      preset: 'cakephp',
      root: configure.root,
      entry: options.entry,
      env: options.env,
      environments: await listOwnEnvironments(program),
    });
  },
};

const PARAMETERS = {
  env: ['key', 'default'],
  'Cake\\Core\\env': ['key', 'default'],
  [`${CONFIGURE}::load`]: ['key', 'config', 'merge'],
  [`${CONFIGURE}::read`]: ['var', 'default'],
};

/** What the stock bootstrap file does. */
async function loadAsUsual(program: Program, configure: Configure): Promise<void> {
  const inConfig = (name: string) => join(program.loader.configFolder, name);
  if (await program.has(inConfig('paths.php'))) await program.runFile(inConfig('paths.php'));
  for (const file of ['app.php', 'app_local.php'].map(inConfig)) {
    const values = (await program.has(file)) && (await program.loadArray(file));
    if (values) configure.load(values, true);
    if (values)
      program.doubt('There is no bootstrap.php, so app.php and app_local.php are loaded as the stock one does.');
  }
}

async function noteWhatIsLeftOut(program: Program, { consumed }: Configure): Promise<void> {
  const { loader } = program;
  if (consumed.size > 0) {
    const keys = [...consumed].join(', ');
    program.doubt(
      `These keys are shown as their components get them, and Configure::read() no longer has them: ${keys}.`,
    );
  }
  if (await program.has('src/Application.php'))
    program.doubt('What plugins and Application::bootstrap() load later is not shown.');
  const local = join(loader.configFolder, 'app_local.php');
  const template = (await program.has(local)) ? undefined : await program.findTemplate(local);
  if (template) loader.report(template, `This is a template, which is not read. Copy it to ${local}.`, 'note');
}

function helpers(program: Program): Library {
  const { environment } = program.loader;
  const env: LibraryFunction = (call) => {
    const name = call.string(0);
    program.chooseEnvironment(name);
    if (call.frame.run.hasChangedVariable(name)) call.unknown(`The PHP code may set ${name}, which is not followed.`);
    const text = readVariable(environment, call);
    if (text === undefined && OF_THE_REQUEST.test(name)) call.unknown(`${name} depends on the request.`);
    if (text === undefined && call.frame.run.loadsDotenv) call.unknown(`A .env file may set ${name}.`);
    const written = environment.winner(name)?.value;
    if (written && !isQuoted(written) && /^(?:true|false|null|[\d.]+)$/i.test(text ?? ''))
      call.unknown('Without quotes, the .env library gives this value a type of its own.');
    return text ?? call.node(1) ?? null;
  };
  return { env, 'Cake\\Core\\env': env };
}

function isQuoted({ source, start }: Span): boolean {
  return /["']/.test(source.text.slice(Math.max(start - 1, 0), start + 1));
}

function configureClass(program: Program, configure: Configure): Library {
  const engines = new Map<string, Node>();
  const doubtOf = (call: Invocation) => doubtAt(call.frame, call.span);
  const read: LibraryFunction = (call) =>
    call.lacks(0) ? configure.root : (configure.read(call.string(0), call.span) ?? call.node(1) ?? null);
  const consume: LibraryFunction = (call) => {
    const value = configure.read(call.string(0), call.span);
    if (value) configure.consumed.add(call.string(0));
    return value ?? null;
  };
  /** A call that cannot be followed may have set anything. */
  const noting =
    (work: LibraryFunction): LibraryFunction =>
    (call) => {
      const key = call.node(0);
      const { path } = call.span.source;
      const line = call.span.source.positionAt(call.span.start).line;
      if (key?.kind === 'unknown') program.doubt(`What ${path}:${line} sets is not shown. ${key.reason}`);
      return work(call);
    };
  const methods: Library = {
    read,
    readOrFail: read,
    consume,
    consumeOrFail: consume,
    check: (call) => {
      const value = configure.read(call.string(0), call.span);
      return value?.kind === 'unknown' ? value : value !== undefined;
    },
    config: (call) => {
      engines.set(call.string(0), call.node(1) ?? call.known(0));
      return null;
    },
    write: noting((call) => {
      const pairs =
        call.known(0).kind === 'array' ? call.array(0).entries : [{ key: call.string(0), value: call.node(1) }];
      for (const { key, value } of pairs) configure.write(String(key), value ?? call.place(null), doubtOf(call));
      return null;
    }),
    delete: noting((call) => {
      const doubt = doubtOf(call);
      if (doubt) configure.write(call.string(0), doubt, doubt);
      else configure.delete(call.string(0));
      return null;
    }),
    load: noting(async (call) => {
      await load(program, configure, call, engines.get(call.string(1, 'default')), doubtOf(call));
      return true;
    }),
  };
  return {
    ...Object.fromEntries(Object.entries(methods).map(([name, run]) => [`${CONFIGURE}::${name}`, run])),
    [`${ENGINES}\\PhpConfig->__construct`]: keepArgument,
    [`${ENGINES}\\JsonConfig->__construct`]: keepArgument,
  };
}

async function load(program: Program, configure: Configure, call: Invocation, engine?: Node, doubt?: UnknownNode) {
  const key = call.string(0);
  const engineName = engine?.kind === 'opaque' ? shortName(engine.className) : engine ? 'its engine' : 'PhpConfig';
  const extension = { PhpConfig: 'php', JsonConfig: 'json' }[engineName];
  const file = extension && fileOf(program, key, extension, engine && keptBy(engine));
  const isOfPlugin = key.includes('.');
  if (!file || (isOfPlugin && !(await program.has(file))))
    return program.doubt(`What Configure::load('${key}') sets is not shown, as its file cannot be read here.`);
  if (!(await program.has(file)))
    return doubt ? undefined : program.reportMissing(file, call.span, call.frame.tries > 0);
  const values = extension === 'php' ? await program.loadArray(file) : await loadJson(program, file);
  if (values) configure.load(values, call.bool(2, true), doubt);
}

async function loadJson({ loader }: Program, file: string) {
  const loaded = await loader.loadArray(file);
  if (loaded) loaded.layer.root = loaded.root;
  return loaded?.root;
}

/** `Blog.settings` is a file of the plugin Blog. */
function fileOf(program: Program, key: string, extension: string, enginePath: Node | undefined): string | null {
  const [, plugin, name] = /^([^.]+)\.(.+)$/.exec(key) ?? [];
  if (plugin) return `plugins/${plugin}/config/${name}.${extension}`;
  const folder = enginePath && stringOf(enginePath) !== undefined ? enginePath : program.run.constants.get('CONFIG');
  if (enginePath?.kind === 'unknown' || folder?.kind === 'unknown') return null;
  const path = folder ? toText(folder) : `${join(program.loader.project.root, program.loader.configFolder)}/`;
  return program.fileAt(`${path}${key}.${extension}`);
}
