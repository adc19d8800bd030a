import type { Preset } from '../../config/model.ts';
import { childrenOf } from '../../config/nodes.ts';
import { join } from '../../files/paths.ts';
import { readSymfonyDotenv } from '../../formats/dotenv/symfony.ts';
import { Environment } from '../../php/environment.ts';
import { noteMentions, surveyEnvFiles } from '../common/env-files.ts';
import { envFilesOf, foldersBelow } from '../common/folders.ts';
import { Loader } from '../common/loader.ts';
import { buildVariableTable } from '../common/variable-table.ts';
import { addProcessLayers, loadProcessVariables } from '../variables/process.ts';
import { hasOnlyFrameworkBundle, refuseOtherSections } from './bundles.ts';
import { loadContainerFiles } from './container-files.ts';
import { loadEnvCascade, whyUnread } from './env-cascade.ts';
import { bootKernel, noteOwnLoading } from './kernel.ts';
import { mergeSections } from './merging.ts';
import { resolveParameters } from './parameters.ts';

export const symfony: Preset = {
  async resolve(project, options) {
    const variables = { ...options.variables, ...(options.env !== undefined && { APP_ENV: options.env }) };
    const loader = await Loader.open(project, { ...options, variables }, new Environment(variables));
    loader.envFilesReach = ['$_ENV', '$_SERVER'];
    const process = await loadProcessVariables(loader, { testEnv: 'test', prefers: 'env' });
    const env = await loadEnvCascade(loader);
    loader.layers.push(bootKernel(loader, env));
    const named = await loadContainerFiles(loader, env);
    await noteOwnLoading(loader);
    const isBare = await hasOnlyFrameworkBundle(loader);
    if (isBare) refuseOtherSections(loader);
    const root = await resolveParameters(loader, mergeSections(loader), { env, isBare, process });
    if (childrenOf(root).some(({ key }) => key !== 'parameters' && key !== 'services')) {
      const message =
        "Bundles' settings are shown as the files give them, without the bundles' own defaults and checks.";
      loader.uncertain.push({ layer: null, message });
    }
    noteMentions(loader, /%env\((?:[\w\\.-]*:)*(\w+)\)%/g);
    const envFiles = await surveyEnvFiles(loader, readSymfonyDotenv, (file) => whyUnread(loader, file, env));
    addProcessLayers(loader, process);
    return loader.finish({
      preset: 'symfony',
      root,
      env,
      environments: await listEnvironments(loader, [env, process.testEnv ?? 'test', ...named]),
      variables: buildVariableTable(loader.environment, [...envFiles, ...process.files], root, READ_BY_THE_KERNEL),
    });
  },
};

const READ_BY_THE_KERNEL = /^(?:APP_(?:ENV|DEBUG|RUNTIME\w*|\w+_DIR)|SYMFONY_\w+|KERNEL_CLASS|SHELL_VERBOSITY)$/;

async function listEnvironments({ tree, configFolder }: Loader, named: string[]): Promise<string[]> {
  const ofEnvFiles = (await envFilesOf(tree)).flatMap((file) => /^\.env\.([\w-]+)(?:\.local)?$/.exec(file)?.[1] ?? []);
  const others = [
    ...named,
    ...(await foldersBelow(tree, join(configFolder, 'packages'), 1)),
    ...ofEnvFiles.filter((name) => !/^(?:local|dist|example.*|sample|template|backup|bak|old)$/.test(name)),
  ];
  return [...new Set(['dev', 'test', 'prod', ...others.toSorted()])];
}
