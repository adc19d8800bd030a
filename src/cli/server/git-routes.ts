import type { IncomingMessage } from 'node:http';
import { json } from 'node:stream/consumers';
import * as v from 'valibot';
import { messageOf } from '../../core/base/problem.ts';
import type { Git } from '../../core/git/git.ts';
import type { GitFailure } from '../../core/git/remote-git.ts';
import { localGit } from '../git/local-git.ts';
import type { GivenPaths } from '../given-paths.ts';
import { Refusal } from './refusal.ts';
import type { Answer, Routes } from './routes.ts';

const MOST_BYTES = 1024 * 1024;

const Text = v.string();
const Texts = v.array(Text);

/** A method of `Git` with its arguments. Nothing else reaches git. */
const Call = v.union([
  v.strictTuple([v.literal('repository')]),
  v.strictTuple([v.picklist(['findCommit', 'changedSince']), Text]),
  v.strictTuple([v.picklist(['mergeBase', 'read', 'list', 'kind', 'removedBetween']), Text, Text]),
  v.strictTuple([v.literal('hashes'), Text, Texts]),
  v.strictTuple([v.literal('log'), Text, Texts, v.pipe(v.number(), v.integer(), v.minValue(1))]),
  v.strictTuple([v.literal('stage'), Text, v.picklist(['base', 'ours', 'theirs', 'marked'])]),
]);

async function readCall(request: IncomingMessage): Promise<v.InferOutput<typeof Call>> {
  const isSmall = Number(request.headers['content-length']) <= MOST_BYTES;
  const parsed = v.safeParse(Call, isSmall ? await json(request).catch(() => null) : null);
  if (!parsed.success) throw new Refusal(400, 'This is no question that git is asked.');
  return parsed.output;
}

async function answer(git: Git, call: v.InferOutput<typeof Call>): Promise<Answer> {
  switch (call[0]) {
    case 'repository':
      return git.repository();
    case 'findCommit':
    case 'changedSince':
      return git[call[0]](call[1]);
    case 'hashes':
      return git.hashes(call[1], call[2]);
    case 'log':
      return git.log(call[1], call[2], call[3]);
    case 'stage':
      return (await git.stages(call[1]))?.[call[2]] ?? null;
    default:
      return git[call[0]](call[1], call[2]);
  }
}

/** The page's way to the git of the given folder. Like the disk's routes, it tells nothing of files outside that. */
export function gitRoutes({ folders }: GivenPaths): Routes {
  const git = folders && localGit(folders.root, { isConfined: true });
  return {
    async 'POST git'({ request }) {
      const call = await readCall(request);
      // Several folders are served from their common parent, which was not given.
      if (!git || (await folders.locate('')) === null)
        throw new Refusal(403, 'Git is read only when strata is given one folder.');
      // A folder that is in no repository is ordinary, and should not fill the browser's console with errors.
      return answer(git, call).catch((error: unknown): GitFailure => ({ failure: messageOf(error) }));
    },
  };
}
