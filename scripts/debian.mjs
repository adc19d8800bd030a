import { existsSync, readFileSync } from 'node:fs';
import { attempt } from './run.mjs';

/** Installs Debian's packages. False on any other system, or without the right to. */
export function installFromDebian(...packages) {
  // Ubuntu's browsers of the same names are only pointers to snaps.
  if (!existsSync('/etc/os-release') || !/^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'))) return false;
  const [command, ...prefix] = process.getuid() === 0 ? ['apt-get'] : ['sudo', '-n', 'apt-get'];
  const apt = (...args) => attempt(command, [...prefix, ...args], { DEBIAN_FRONTEND: 'noninteractive' });
  return apt('update', '-qq') && apt('install', '-y', '-qq', '--no-install-recommends', ...packages);
}
