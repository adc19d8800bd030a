import type { ComponentType } from 'react';
import type { ListParams } from '../../../engine/config/list-queries.ts';
import { onDemand } from '../../../ui/on-demand.tsx';
import type { Overview } from '../overview.ts';
import { EnvironmentMatrix } from './EnvironmentMatrix.tsx';
import { KeyTree } from './KeyTree.tsx';
import { ProblemList } from './ProblemList.tsx';
import { VariableMatrix } from './VariableMatrix.tsx';

export interface Mode {
  /** As the URL has it. */
  name: string;
  label: string;
  /** What the filter looks through. */
  search: string;
  /** For the Detail pane while nothing is selected. Without it, the list takes that room. */
  hint?: string;
  List: ComponentType<ListParams & { filter: string }>;
  /** `isLive` is false for a shared snapshot. */
  applies: (overview: Overview, isLive: boolean) => boolean;
}

const isLivePhpstan: Mode['applies'] = ({ preset }, isLive) => isLive && preset === 'phpstan';

/** What the middle pane can list. */
export const MODES: readonly Mode[] = [
  {
    name: 'keys',
    label: 'Keys',
    search: 'keys and values, or look up a.dotted.path',
    hint: 'Select a key to see every layer that touched it, or a layer to see what it contributes.',
    List: KeyTree,
    applies: () => true,
  },
  {
    name: 'environments',
    label: 'Environments',
    search: 'keys and values',
    List: EnvironmentMatrix,
    applies: ({ canCompare }) => canCompare,
  },
  {
    name: 'variables',
    label: 'Variables',
    search: 'variables and values',
    List: VariableMatrix,
    applies: ({ hasVariables }) => hasVariables,
  },
  {
    name: 'services',
    label: 'Services',
    search: 'names, classes and tags',
    hint: 'Open a service to see its arguments, tags and source.',
    List: onDemand(() => import('../phpstan/ServicesPanel.tsx')),
    applies: isLivePhpstan,
  },
  {
    name: 'probes',
    label: 'Test a file',
    search: 'the ignores that apply',
    hint: 'An answer names the lines that decide it. Select one to see its source.',
    List: onDemand(() => import('../phpstan/ProbesPanel.tsx')),
    applies: isLivePhpstan,
  },
  {
    name: 'phpcs',
    label: 'PHPCS',
    search: 'the ruleset',
    hint: 'Select a line to see it in the ruleset.',
    List: onDemand(() => import('../phpstan/PhpcsPanel.tsx')),
    applies: ({ hasRuleset }) => hasRuleset,
  },
  {
    // Links hold this name.
    name: 'checks',
    label: 'Expectations',
    search: 'expectations',
    hint: 'Select an expectation to see what each environment gives.',
    List: onDemand(() => import('../checks/ExpectationsPanel.tsx')),
    applies: ({ preset }, isLive) => isLive && preset !== 'phpstan',
  },
  {
    name: 'problems',
    label: 'Problems',
    search: 'problems',
    hint: 'Select a problem to open its line.',
    List: ProblemList,
    applies: () => true,
  },
];
