import { Braces } from 'lucide-react';
import type { SymbolDeclaration } from '../../../core/messages/declarations.ts';
import { IconButton } from '../../../ui/Button.tsx';
import { Dialog } from '../../../ui/Dialog.tsx';
import { Menu } from '../../../ui/Menu.tsx';
import { useAnswer } from '../../session/state/answers.ts';
import { useWorkspace } from '../../session/state/workspace.ts';
import { CodeEditor } from '../editor/Editor.tsx';
import { useSourceFile } from '../source/mapping.ts';
import { OpenInEditor } from '../source/OpenInEditor.tsx';

/** Where the open folder declares what a message names. Null without a folder. */
export function useDeclarations(message: string, isWanted: boolean): readonly SymbolDeclaration[] | null {
  const enabled = useWorkspace(({ folder, shared }) => folder !== null && shared === null) && isWanted;
  const { data } = useAnswer('types.declarations', { message }, { enabled, keepPrevious: false, quiet: true });
  return enabled ? (data ?? []) : null;
}

interface DeclarationMenuProps {
  declarations: readonly SymbolDeclaration[];
  onShow: (declaration: SymbolDeclaration) => void;
}

export function DeclarationMenu({ declarations, onShow }: DeclarationMenuProps) {
  return (
    <Menu
      trigger={<IconButton icon={Braces} label="Go to declaration" disabled={declarations.length === 0} />}
      items={declarations.map((declaration) => ({ label: declaration.symbol, run: () => onShow(declaration) }))}
    />
  );
}

export function DeclarationDialog({ symbol, file, line, onClose }: SymbolDeclaration & { onClose: () => void }) {
  const { data: source } = useSourceFile(file);
  const footer = (
    <>
      <code className="mr-auto min-w-0 self-center truncate text-muted">{`${file}:${line}`}</code>
      <OpenInEditor path={file} line={line} look="primary" />
    </>
  );
  return (
    <Dialog wide title={symbol} onClose={onClose} footer={footer}>
      <div className="h-[55vh]">
        {source?.state === 'found' && <CodeEditor path={file} text={source.text} line={line} className="h-full" />}
      </div>
    </Dialog>
  );
}
