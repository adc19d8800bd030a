import { Button } from '../../ui/Button.tsx';
import { type Command, useCommands } from '../session/state/commands.ts';

/** A button that the command palette offers too, for as long as it is on the page. */
export function ActionButton({ children, ...command }: Command & { children: string }) {
  useCommands([command]);
  return <Button onClick={command.run}>{children}</Button>;
}
