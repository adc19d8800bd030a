import { realpathSync } from 'node:fs';
import path from 'node:path';

/** The built page, which lies beside the command's own folder. The command is usually reached through a link. */
export function pageFolder(): string {
  return path.resolve(realpathSync(process.argv[1]!), '../../page');
}
