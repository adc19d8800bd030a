import { CircleOff } from 'lucide-react';
import { Button } from '../../../ui/Button.tsx';
import { Placeholder } from '../../../ui/Placeholder.tsx';
import { configView } from '../../session/views/config-view.ts';

export function Unsupported({ name, folder }: { name: string; folder: string }) {
  return (
    <Placeholder icon={CircleOff} title={`${name} is not supported`}>
      <p>
        Strata does not know how {name} puts its config together, so it shows no merged values. You can still read the
        files, and lay them over one another in an order that you choose.
      </p>
      <Button look="primary" onClick={() => configView.set({ preset: 'plain', folder })}>
        Read them as plain files
      </Button>
    </Placeholder>
  );
}
