import { Placeholder } from '../../ui/Placeholder.tsx';

export default function ConfigView() {
  return <Placeholder title="Nothing to show" />;
}
