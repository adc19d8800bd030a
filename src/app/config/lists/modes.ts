import { type ComponentType, lazy } from 'react';
import type { ListParams } from '../../../worker/config/list-queries.ts';
import type { Overview } from '../overview.ts';
import { EnvironmentMatrix } from './EnvironmentMatrix.tsx';
import { KeyTree } from './KeyTree.tsx';
import { ProblemList } from './ProblemList.tsx';
import { VariableMatrix } from './VariableMatrix.tsx';

export interface Mode {
  /** As the URL has it. */
  name: string;
  label: string;
  List: ComponentType<ListParams & { filter: string }>;
  /** `isLive` is false for a shared snapshot. */
  applies: (overview: Overview, isLive: boolean) => boolean;
}

const isLivePhpstan: Mode['applies'] = ({ preset }, isLive) => isLive && preset === 'phpstan';

/** What the middle pane can list. */
export const MODES: readonly Mode[] = [
  { name: 'keys', label: 'Keys', List: KeyTree, applies: () => true },
  { name: 'environments', label: 'Environments', List: EnvironmentMatrix, applies: ({ canCompare }) => canCompare },
  { name: 'variables', label: 'Variables', List: VariableMatrix, applies: ({ hasVariables }) => hasVariables },
  {
    name: 'services',
    label: 'Services',
    List: lazy(() => import('../phpstan/ServicesPanel.tsx')),
    applies: isLivePhpstan,
  },
  { name: 'probes', label: 'Probes', List: lazy(() => import('../phpstan/ProbesPanel.tsx')), applies: isLivePhpstan },
  {
    name: 'phpcs',
    label: 'PHPCS',
    List: lazy(() => import('../phpstan/PhpcsPanel.tsx')),
    applies: ({ hasRuleset }) => hasRuleset,
  },
  {
    name: 'checks',
    label: 'Checks',
    List: lazy(() => import('../../expectations/ChecksPanel.tsx')),
    applies: ({ preset }, isLive) => isLive && preset !== 'phpstan',
  },
  { name: 'problems', label: 'Problems', List: ProblemList, applies: () => true },
];
