import { countOf } from '../../../core/base/numbers.ts';
import type { ConfigRequest } from '../../../core/config-view/request.ts';
import { Button } from '../../../ui/Button.tsx';
import { useAnswer } from '../../session/state/answers.ts';
import { choosePart, nameOfPart } from './choose-part.ts';

/** Where else a search that finds nothing here does find keys. */
export function Elsewhere({ request, q }: { request: ConfigRequest; q: string }) {
  const found = useAnswer(
    'config.elsewhere',
    { request, q },
    { enabled: q.trim() !== '', keepPrevious: false, quiet: true },
  ).data;
  return found?.map(({ part, count, own }) => (
    <Button key={nameOfPart(part)} onClick={() => choosePart(part, { own })}>
      Show {countOf(count, 'key')} in {nameOfPart(part)}
    </Button>
  ));
}
