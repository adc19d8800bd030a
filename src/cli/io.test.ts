import { Readable } from 'node:stream';
import { expect, onTestFinished, test, vi } from 'vitest';
import { readInput } from './io.ts';

test('standard input is read no further than the limit', async () => {
  function* endless() {
    for (;;) yield Buffer.alloc(1024);
  }
  const stdin = vi.spyOn(process, 'stdin', 'get').mockReturnValue(Readable.from(endless()));
  onTestFinished(() => stdin.mockRestore());
  await expect(readInput('-', 1024 * 1024)).rejects.toThrow(/^standard input: This is over 1(\.0)? MB/);
});
