import type { FileTree } from '../files/file-tree.ts';
import type { PresetName } from './registry.ts';

interface Framework {
  name: string;
  packages: string[];
  /** Any one of these files or folders tells it. */
  paths?: string[];
  /** The preset whose packages it requires although it has config rules of its own. */
  isBuiltOn?: PresetName;
}

export interface Unsupported {
  name: string;
  reason: string;
  isBuiltOn: PresetName | undefined;
}

/** Frameworks whose rules Strata does not know. Their files look enough like another's to be merged wrongly. */
// oxfmt-ignore
const FRAMEWORKS: Framework[] = [
  { name: 'WordPress', packages: ['roots/wordpress', 'roots/wordpress-no-content', 'roots/wp-config', 'johnpbloch/wordpress', 'johnpbloch/wordpress-core'], paths: ['wp-config.php', 'wp-config-sample.php', 'wp-includes', 'wp-content', 'web/wp-config.php', 'public/wp-config.php'] },
  { name: 'Drupal', packages: ['drupal/core', 'drupal/core-recommended', 'drupal/drupal'], paths: ['core/lib/Drupal.php', 'sites/default/default.settings.php', 'sites/default/settings.php', 'web/sites/default', 'docroot/sites/default'] },
  { name: 'Magento', packages: ['magento/framework', 'magento/product-community-edition', 'magento/product-enterprise-edition', 'openmage/magento-lts'], paths: ['app/etc/di.xml', 'app/etc/env.php', 'app/Mage.php'], isBuiltOn: 'laminas' },
  { name: 'Craft CMS', packages: ['craftcms/cms'], isBuiltOn: 'yii2' },
  { name: 'HumHub', packages: [], paths: ['protected/humhub'], isBuiltOn: 'yii2' },
  { name: 'Omeka S', packages: [], paths: ['application/src/Module/Manager.php'], isBuiltOn: 'laminas' },
  { name: 'PrestaShop', packages: [], paths: ['config/defines.inc.php'], isBuiltOn: 'symfony' },
  { name: 'CakePHP 2', packages: [], paths: ['app/Config/core.php', 'app/Config/core.default.php', 'Config/core.php', 'lib/Cake'], isBuiltOn: 'cakephp' },
  { name: 'CodeIgniter 3', packages: ['codeigniter/framework'], paths: ['system/core/CodeIgniter.php', 'application/config/hooks.php'] },
  { name: 'Yii 1', packages: ['yiisoft/yii'], paths: ['protected/yiic.php'] },
  { name: 'Yii 3', packages: ['yiisoft/config', 'yiisoft/yii-runner-http'] },
  { name: 'Slim', packages: ['slim/slim'] },
  { name: 'Lumen', packages: ['laravel/lumen-framework'] },
  { name: 'Hyperf', packages: ['hyperf/framework'] },
  { name: 'ThinkPHP', packages: ['topthink/framework'] },
  { name: 'Webman', packages: ['workerman/webman-framework'] },
  { name: 'Spiral', packages: ['spiral/framework'] },
  { name: 'Tempest', packages: ['tempest/framework'] },
  { name: 'Phalcon', packages: ['ext-phalcon'] },
  { name: 'FuelPHP', packages: ['fuel/core'], paths: ['fuel/app/config'] },
  { name: 'Silverstripe', packages: ['silverstripe/framework', 'silverstripe/recipe-cms'] },
  { name: 'TYPO3', packages: ['typo3/cms-core'], paths: ['typo3conf'] },
  { name: 'Neos Flow', packages: ['neos/flow', 'neos/neos'] },
  { name: 'Joomla', packages: [], paths: ['administrator/manifests/files/joomla.xml'] },
  { name: 'Kirby', packages: ['getkirby/cms'] },
  { name: 'Moodle', packages: [], paths: ['lib/moodlelib.php', 'public/lib/moodlelib.php'] },
];

/** `required` holds the packages that composer.json asks for. */
export async function detectUnsupported(tree: FileTree, required: Record<string, string>): Promise<Unsupported | null> {
  const top = new Set((await tree.list(''))?.map(({ name }) => name));
  for (const { name, packages, paths = [], isBuiltOn } of FRAMEWORKS) {
    const named = packages.find((each) => each in required);
    if (named) return { name, reason: `composer.json requires ${named}`, isBuiltOn };
    for (const path of paths.filter((each) => top.has(each.split('/')[0] ?? ''))) {
      if (await tree.kind(path)) return { name, reason: `${path} is there`, isBuiltOn };
    }
  }
  return null;
}
