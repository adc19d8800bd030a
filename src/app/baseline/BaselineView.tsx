import { Placeholder } from '../../ui/Placeholder.tsx';

export default function BaselineView() {
  return <Placeholder title="Nothing to show" />;
}
