// To prepare `npm install --global <git URL>`, npm links its temporary clone into the global folder by mistake. It then
// unpacks the package through that link and deletes the clone, package and all. An empty folder has to take its place.
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from './run.mjs';

const { npm_config_global: isGlobal, npm_config_global_prefix: prefix, npm_package_name: name } = process.env;
// Set while the mistaken install is still going on. npm prepares the clone once more after it.
const isInnerInstall = '_PACOTE_NO_PREPARE_' in process.env;

if (isGlobal === 'true' && prefix && !isInnerInstall && path.basename(ROOT).startsWith('git-clone')) {
  const link = path.join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  if (existsSync(link) && realpathSync(link) === realpathSync(ROOT)) {
    unlinkSync(link);
    mkdirSync(link);
  }
}
