import { useMemo, useState } from 'react';
import type { ConfigRequest } from '../../core/config-view/request.ts';
import { useAnswer } from '../session/state/answers.ts';

const NO_DRAFTS = {};

/**
 * Half a line does not parse, and would mark every value of its file as removed. So values are drawn from the last
 * drafts that did parse, and only problems from what is typed.
 */
export function useSteadyConfig(typed: ConfigRequest) {
  const { data: latest, isPlaceholderData } = useAnswer('config.overview', typed);
  const [parsed, setParsed] = useState<ConfigRequest['drafts']>(NO_DRAFTS);
  const isDrafting = Object.keys(typed.drafts).length > 0;
  const hasParsed = !isPlaceholderData && latest?.isHalfTyped === false;
  const drafts = !isDrafting ? NO_DRAFTS : hasParsed ? typed.drafts : parsed;
  if (drafts !== parsed) setParsed(drafts);

  const request = useMemo(() => (isDrafting ? { ...typed, drafts } : typed), [typed, drafts, isDrafting]);
  const steady = useAnswer('config.overview', request).data;
  const overview = steady && latest && { ...steady, problems: latest.problems, isHalfTyped: latest.isHalfTyped };
  return { request, overview };
}
