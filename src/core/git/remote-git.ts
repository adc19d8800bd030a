import type { Git } from './git.ts';

/** Sends a method's name and arguments to the command's server. Gives bytes or parsed JSON, and null for nothing. */
export type GitCall = (method: Exclude<keyof Git, 'stages'> | 'stage', ...args: unknown[]) => Promise<unknown>;

/** What the server answers where a method threw. */
export interface GitFailure {
  failure: string;
}

/** Git as a page reaches it. */
export function remoteGit(send: GitCall): Git {
  const call: GitCall = async (...args) => {
    const answer = await send(...args);
    if (typeof answer === 'object' && answer !== null && 'failure' in answer) throw new Error(String(answer.failure));
    return answer;
  };
  const remote =
    <Method extends Exclude<keyof Git, 'stages'>>(method: Method) =>
    (...args: Parameters<Git[Method]>) =>
      call(method, ...args) as ReturnType<Git[Method]>;
  return {
    repository: remote('repository'),
    findCommit: remote('findCommit'),
    mergeBase: remote('mergeBase'),
    log: remote('log'),
    hashes: remote('hashes'),
    read: remote('read'),
    list: remote('list'),
    kind: remote('kind'),
    changedSince: remote('changedSince'),
    removedBetween: remote('removedBetween'),
    async stages(path) {
      // JSON cannot hold bytes, so each side is a call of its own.
      const read = (side: string) => call('stage', path, side) as Promise<Uint8Array | null>;
      const [base, ours, theirs, marked] = await Promise.all([
        read('base'),
        read('ours'),
        read('theirs'),
        read('marked'),
      ]);
      return ours && theirs ? { base, ours, theirs, marked } : null;
    },
  };
}
