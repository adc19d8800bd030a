import type { Preset } from '../config/model.ts';
import type { PresetName } from './registry.ts';

/**
 * Each preset loads when it is first used. This stands apart from the registry because the page imports that,
 * and the exported HTML file would then hold the code of every preset.
 */
export const LOADERS: Record<PresetName, () => Promise<Preset>> = {
  phpstan: async () => (await import('../phpstan/preset.ts')).phpstan,
  laravel: async () => (await import('./laravel/laravel.ts')).laravel,
  symfony: async () => (await import('./symfony/symfony.ts')).symfony,
  cakephp: async () => (await import('./cakephp/cakephp.ts')).cakephp,
  codeigniter: async () => (await import('./codeigniter/codeigniter.ts')).codeigniter,
  laminas: async () => (await import('./laminas/laminas.ts')).laminas,
  nette: async () => (await import('./nette/nette.ts')).nette,
  yii2: async () => (await import('./yii2/yii2.ts')).yii2,
  phoole: async () => (await import('./phoole/phoole.ts')).phoole,
  phossa: async () => (await import('./phossa/phossa.ts')).phossa,
  elbucho: async () => (await import('./elbucho.ts')).elbucho,
  concept: async () => (await import('./concept/concept.ts')).concept,
  bermuda: async () => (await import('./bermuda/bermuda.ts')).bermuda,
  dzentota: async () => (await import('./dzentota.ts')).dzentota,
  plain: async () => (await import('./plain/plain.ts')).plain,
};
