import { findChromium } from '../../scripts/chromium.mjs';

const DISABLED_FEATURES = [
  // Chromium renders its address bar's menus as two hidden pages in every window, which costs more than our page.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  // It also starts a process for a next page, which most specs never open.
  'SpareRendererForSitePerProcess',
  // Our list takes the place of Playwright's, so it repeats those that matter here.
  'AimEnabled',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'ThirdPartyStoragePartitioning',
];

const FLAGS = [
  `--disable-features=${DISABLED_FEATURES.join(',')}`,
  // Without a graphics card, drawing directly is cheaper than emulating one.
  '--disable-gpu',
  // A page lives for seconds: too short for the costliest compiler, or for early garbage collection, to pay off.
  '--js-flags=--max-optimized-bytecode-size=0 --single-threaded-gc --min-semi-space-size=32',
];

/** How the specs start Chromium, with any further flags. */
export function launchOptions(...flags) {
  return { executablePath: findChromium(), args: [...FLAGS, ...flags] };
}
