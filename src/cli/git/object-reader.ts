import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import { gitFailure, startGit } from './process.ts';

export interface GitObject {
  id: string;
  bytes: Buffer;
}

interface Request {
  name: string;
  resolve: (found: GitObject | null) => void;
  reject: (error: Error) => void;
}

const NEWLINE = 10;
const IDLE_MS = 2000;

/**
 * Reads objects through one `git cat-file --batch`. It answers each name with `ID TYPE SIZE`, the bytes and a line
 * end, or with one line that says why not. Names go to its input, so none can be taken for an option.
 */
export class ObjectReader {
  readonly #folder: string;
  readonly #waiting: Request[] = [];
  #child: ChildProcessWithoutNullStreams | null = null;
  #idleTimer: NodeJS.Timeout | undefined;
  #isClosing = false;
  #header = '';
  /** The object that is arriving, with room for the line end after it. */
  #arriving: (GitObject & { filled: number }) | null = null;

  constructor(folder: string) {
    this.#folder = folder;
  }

  /** Null if git has no such object. */
  read(name: string): Promise<GitObject | null> {
    if (/\p{Cc}/u.test(name)) return Promise.resolve(null);
    return new Promise((resolve, reject) => this.#send({ name, resolve, reject }));
  }

  /** Ends the process once it has answered. A later read starts another. */
  close(): void {
    clearTimeout(this.#idleTimer);
    this.#isClosing = this.#waiting.length > 0;
    if (this.#isClosing) return;
    this.#child?.stdin.end();
    this.#child = null;
  }

  #send(request: Request): void {
    clearTimeout(this.#idleTimer);
    this.#waiting.push(request);
    this.#child ??= this.#start();
    this.#child.stdin.write(`${request.name}\n`);
  }

  #start(): ChildProcessWithoutNullStreams {
    const child = startGit(this.#folder, ['cat-file', '--batch']);
    let stderr = '';
    child.stdout.on('data', (chunk: Buffer) => this.#receive(chunk));
    child.stderr.on('data', (chunk: Buffer) => (stderr = chunk.toString()));
    child.on('error', (error) => (stderr = error.message));
    child.on('close', () => this.#child === child && this.#recover(stderr));
    return child;
  }

  /** Some names make git give up. That fails the one request, and the others go to a new process. */
  #recover(stderr: string): void {
    this.#child = null;
    this.#header = '';
    this.#arriving = null;
    const [failed, ...others] = this.#waiting.splice(0);
    failed?.reject(gitFailure(stderr));
    for (const request of others) this.#send(request);
  }

  #receive(chunk: Buffer): void {
    for (let at = 0; at < chunk.length;) {
      const arriving = this.#arriving;
      if (!arriving) {
        at = this.#receiveHeader(chunk, at);
        continue;
      }
      const copied = chunk.copy(arriving.bytes, arriving.filled, at);
      arriving.filled += copied;
      at += copied;
      if (arriving.filled === arriving.bytes.length)
        this.#answer({ id: arriving.id, bytes: arriving.bytes.subarray(0, -1) });
    }
  }

  /** Returns the offset after what it took. */
  #receiveHeader(chunk: Buffer, start: number): number {
    const end = chunk.indexOf(NEWLINE, start);
    this.#header += chunk.toString('latin1', start, end === -1 ? chunk.length : end);
    if (end === -1) return chunk.length;
    const [, id, size] = /^([\da-f]+) [a-z]+ (\d+)$/.exec(this.#header) ?? [];
    this.#header = '';
    if (id === undefined) this.#answer(null);
    else this.#arriving = { id, bytes: Buffer.allocUnsafe(Number(size) + 1), filled: 0 };
    return end + 1;
  }

  #answer(found: GitObject | null): void {
    this.#arriving = null;
    this.#waiting.shift()?.resolve(found);
    if (this.#isClosing) return this.close();
    // A server that is left open should not hold the repository's files.
    if (this.#waiting.length === 0) this.#idleTimer = setTimeout(() => this.close(), IDLE_MS).unref();
  }
}
