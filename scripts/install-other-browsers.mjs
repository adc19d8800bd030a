// Makes sure that `npm run test:browsers` has Firefox, WebKit's driver, and a screen for WebKit to draw on.
import { installFromDebian } from './debian.mjs';
import { findProgram } from './find-program.mjs';

const PROGRAMS_OF_PACKAGE = {
  'firefox-esr': ['firefox-esr', 'firefox'],
  'webkit2gtk-driver': ['WebKitWebDriver'],
  xvfb: ['Xvfb'],
};

const missing = Object.keys(PROGRAMS_OF_PACKAGE).filter((name) => !findProgram(...PROGRAMS_OF_PACKAGE[name]));
if (missing.length > 0 && !installFromDebian(...missing, 'fonts-dejavu-core')) {
  console.error(`Install what Debian calls ${missing.join(', ')}, and run this again.`);
  process.exitCode = 1;
}
