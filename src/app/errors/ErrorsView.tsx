import { Placeholder } from '../../ui/Placeholder.tsx';

export default function ErrorsView() {
  return <Placeholder title="Nothing to show" />;
}
