import clsx from 'clsx';
import { ChevronDown, SquareArrowOutUpRight } from 'lucide-react';
import { useState } from 'react';
import { isAbsolute, join } from '../../../core/files/paths.ts';
import { EDITOR_URLS, editorLink } from '../../../core/source/editor-link.ts';
import { Button, buttonClass, type ButtonLook, IconButton } from '../../../ui/Button.tsx';
import { Menu } from '../../../ui/Menu.tsx';
import { useAnswer } from '../../session/state/answers.ts';
import { useCommands } from '../../session/state/commands.ts';
import { useSetting } from '../../session/state/settings.ts';
import { useWorkspace } from '../../session/state/workspace.ts';
import { useLocalFolder, useSourceFile } from './mapping.ts';
import { PathsDialog } from './PathsDialog.tsx';

interface OpenInEditorProps {
  /** As the report has it, or relative to the project. */
  path: string;
  line: number | null;
  look?: ButtonLook;
}

const targetOf = (href: string): string => (href.startsWith('http') ? '_blank' : '_self');

/** Opens a line in the user's editor: the one chosen last, or else that of the project's `editorUrl`. */
export function OpenInEditor({ path: reported, line, look }: OpenInEditorProps) {
  const isShared = useWorkspace(({ shared }) => shared !== null);
  const hasFolder = useWorkspace(({ folder }) => folder !== null);
  const [isMapping, setMapping] = useState(false);
  const [preferred, prefer] = useSetting('source.editor', '');
  const { chosen, fallback } = useLocalFolder();
  const editorUrl = useAnswer('message.editorUrl', undefined, { quiet: true }).data;
  const { data: file, isPlaceholderData } = useSourceFile(reported);
  const path = file?.state === 'found' && !isPlaceholderData ? file.path : reported;
  const target = { file: isAbsolute(path) ? path : join(chosen || (fallback ?? ''), path), relFile: path, line };
  const isOffered = !isShared && (!hasFolder || file?.state === 'found');
  const editors = [
    { name: 'editorUrl', href: editorUrl ? editorLink(editorUrl, target) : null },
    { name: 'PhpStorm', href: editorLink(EDITOR_URLS.phpstorm, target) },
    { name: 'VS Code', href: editorLink(EDITOR_URLS.vscode, target) },
  ].flatMap(({ name, href }) => (href !== null && isOffered && isAbsolute(target.file) ? [{ name, href }] : []));
  const editor = editors.find(({ name }) => name === preferred) ?? editors[0];
  const choices = editors.map(({ name, href }) => ({
    label: `Open in editor: ${name}`,
    keys: name === editor?.name ? 'o' : undefined,
    run() {
      prefer(name);
      window.open(href, targetOf(href), 'noreferrer');
    },
  }));
  useCommands(choices);

  if (!isOffered || (!editor && !hasFolder)) return null;
  if (!editor) {
    return (
      <>
        <Button
          look={look}
          icon={SquareArrowOutUpRight}
          title="First say where the folder is on this computer"
          onClick={() => setMapping(true)}
        >
          Open in editor…
        </Button>
        {isMapping && <PathsDialog path={reported} onClose={() => setMapping(false)} />}
      </>
    );
  }
  return (
    <>
      <div className="flex">
        <a
          href={editor.href}
          title={`Open in ${editor.name} (o)`}
          aria-label={`Open in editor: ${editor.name}`}
          target={targetOf(editor.href)}
          rel="noreferrer"
          className={clsx(buttonClass(look), 'rounded-r-none')}
        >
          <SquareArrowOutUpRight size={14} aria-hidden />
          Open in editor
        </a>
        <Menu
          trigger={
            <IconButton
              icon={ChevronDown}
              label="Choose the editor"
              look={look ?? 'plain'}
              className={clsx('w-6! rounded-l-none', look === 'primary' ? 'ml-px' : '-ml-px')}
            />
          }
          items={choices}
        />
      </div>
      {editorUrl && editors[0]?.name !== 'editorUrl' && (
        <p className="order-last w-full text-xs text-warn">The project's editorUrl is not a link that can be opened.</p>
      )}
    </>
  );
}
