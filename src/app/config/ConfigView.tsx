import { Layers as LayersIcon } from 'lucide-react';
import { Panes } from '../../ui/Panes.tsx';
import { Placeholder, Spinner } from '../../ui/Placeholder.tsx';
import { useConfigRequest } from '../session/edits/config-request.ts';
import { useHasGit, useWorkspace } from '../session/state/workspace.ts';
import { configView } from '../session/views/config-view.ts';
import { ChooseButton } from '../session/workspace/OpenInputs.tsx';
import { Detail } from './detail/Detail.tsx';
import { Layers } from './LayerChip.tsx';
import { Lists } from './lists/Lists.tsx';
import { MODES } from './lists/modes.ts';
import { Parts } from './parts/Parts.tsx';
import { Unsupported } from './parts/Unsupported.tsx';
import { LayerStack } from './side/LayerStack.tsx';
import { PlainLayers } from './side/PlainLayers.tsx';
import { PresetPicker } from './side/PresetPicker.tsx';
import { SinceRevision } from './side/SinceRevision.tsx';
import { Uncertain } from './side/Uncertain.tsx';
import { VariableFiles } from './side/VariableFiles.tsx';
import { WhatIf } from './side/WhatIf.tsx';
import { useSteadyConfig } from './steady.ts';
import { Toolbar } from './Toolbar.tsx';

export default function ConfigView() {
  const typed = useConfigRequest();
  const chosen = configView.useFields();
  const hasGit = useHasGit();
  const isLive = useWorkspace(({ shared }) => shared === null);
  const { overview, request } = useSteadyConfig(typed);
  if (overview === undefined) return <Spinner label="Resolving the config" />;
  if (overview === null) return <NoConfig isLive={isLive} />;

  const modes = MODES.filter(({ applies }) => applies(overview, isLive));
  const mode = modes.find(({ name }) => name === chosen.mode) ?? modes[0]!;
  const fields = { ...chosen, mode: mode.name };
  const shown = { overview, request: mode.name === 'problems' ? typed : request, typed, fields, isLive };
  const detail =
    !mode.hint && fields.key + fields.variable + fields.at === '' ? null : <Detail {...shown} hint={mode.hint} />;
  const layers = (
    <>
      {isLive && overview.preset === 'plain' ? <PlainLayers {...shown} /> : <LayerStack {...shown} />}
      <Uncertain messages={overview.uncertain} />
    </>
  );
  // An application has dozens of files that each set their own keys. What varies there is its variables.
  const leadsWithVariables = overview.hasVariables && overview.preset !== 'plain' && overview.preset !== 'phpstan';
  const side = (
    <>
      <Parts {...shown} />
      <PresetPicker {...shown} />
      {hasGit && <SinceRevision {...shown} />}
      {!leadsWithVariables && layers}
      <VariableFiles {...shown} />
      {isLive && <WhatIf {...shown} />}
      {isLive && !hasGit && <SinceRevision {...shown} />}
      {leadsWithVariables && layers}
    </>
  );
  if (overview.unsupported !== null) {
    const choices = (
      <>
        <Parts {...shown} />
        <PresetPicker {...shown} />
      </>
    );
    return (
      <Panes toolbar={<Toolbar {...shown} search={mode.search} />} sideLabel="Layers" side={choices} detail={null}>
        <Unsupported name={overview.unsupported} folder={overview.folder} />
      </Panes>
    );
  }
  return (
    <Layers value={overview.layers}>
      <Panes toolbar={<Toolbar {...shown} search={mode.search} />} sideLabel="Layers" side={side} detail={detail}>
        <Lists {...shown} modes={modes} />
      </Panes>
    </Layers>
  );
}

function NoConfig({ isLive }: { isLive: boolean }) {
  if (!isLive) return <Placeholder icon={LayersIcon} title="No config was shared" />;
  return (
    <Placeholder icon={LayersIcon} title="See which file set each value">
      <p>Drop a project folder, its config folder, or loose files such as phpstan.neon.</p>
      <ChooseButton what="folder" />
    </Placeholder>
  );
}
