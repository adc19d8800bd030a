import type { ConfigArray } from '../../config/model.ts';
import { nodeAt } from '../../config/nodes.ts';
import type { Call, PhpFunction } from '../../php/host.ts';
import { isNull } from '../../php/values.ts';

/** Each of these methods gives the name of its feature. */
const FEATURES = {
  'Laravel\\Fortify\\Features': {
    registration: 'registration',
    resetPasswords: 'reset-passwords',
    emailVerification: 'email-verification',
    updateProfileInformation: 'update-profile-information',
    updatePasswords: 'update-passwords',
    twoFactorAuthentication: 'two-factor-authentication',
  },
  'Laravel\\Jetstream\\Features': {
    profilePhotos: 'profile-photos',
    api: 'api',
    teams: 'teams',
    termsAndPrivacyPolicy: 'terms',
    accountDeletion: 'account-deletion',
  },
};

/** What the config files of Laravel's starter kits call. `loaded` gives the config as far as it is loaded. */
export function packageHelpers(loaded: () => ConfigArray): Record<string, PhpFunction> {
  const features = Object.entries(FEATURES).flatMap(([className, methods]) =>
    Object.entries(methods).map(([method, name]): [string, PhpFunction] => [`${className}::${method}`, () => name]),
  );
  return {
    ...Object.fromEntries(features),
    'Laravel\\Sanctum\\Sanctum::currentApplicationUrlWithPort': (call) => sanctumDomain(call, loaded()),
    'Laravel\\Sanctum\\Sanctum::currentRequestHost': () => ',__SANCTUM_CURRENT_REQUEST_HOST__',
  };
}

function sanctumDomain(call: Call, root: ConfigArray): string {
  const url = nodeAt(root, 'app', 'url');
  if (!url || isNull(url)) return '';
  if (url.kind !== 'scalar') return call.unknown('app.url is not known.');
  call.via({ kind: 'reference', name: 'app.url', span: url, path: ['app', 'url'] });
  for (const via of url.via ?? []) call.via(via);
  return `,${/\/\/(?:[^/@]*@)?([^/?#]*)/.exec(String(url.value))?.[1] ?? ''}`;
}
