import { isAbsolute, join } from '../../../core/files/paths.ts';
import { EDITOR_URLS, editorLink } from '../../../core/source/editor-link.ts';
import { useAnswer } from '../../session/state/answers.ts';
import { useCommands } from '../../session/state/commands.ts';
import { useLocalFolder } from './mapping.ts';

interface EditorLinksProps {
  /** Inside the folder; or, with no folder open, as reported. */
  path: string;
  line: number | null;
}

export function EditorLinks({ path, line }: EditorLinksProps) {
  const { chosen, fallback } = useLocalFolder();
  const editorUrl = useAnswer('message.editorUrl', undefined, { quiet: true, keepPrevious: false }).data;
  const target = { file: isAbsolute(path) ? path : join(chosen || (fallback ?? ''), path), relFile: path, line };
  const editors = [
    { name: 'editorUrl', href: editorUrl ? editorLink(editorUrl, target) : null },
    { name: 'PhpStorm', href: editorLink(EDITOR_URLS.phpstorm, target) },
    { name: 'VS Code', href: editorLink(EDITOR_URLS.vscode, target) },
  ].flatMap(({ name, href }) =>
    href !== null && isAbsolute(target.file) ? [{ name, href, opensTab: href.startsWith('http') }] : [],
  );

  useCommands(
    editors.map(({ name, href, opensTab }) => ({
      label: `Open in editor: ${name}`,
      run: () => void window.open(href, opensTab ? '_blank' : '_self', 'noreferrer'),
    })),
  );

  if (editors.length === 0) return null;
  return (
    <p className="mt-1 flex flex-wrap items-center gap-x-2.5 text-xs">
      <span className="text-muted">Open in editor</span>
      {editors.map(({ name, href, opensTab }) => (
        <a
          key={name}
          href={href}
          title={href}
          aria-label={`Open in editor: ${name}`}
          target={opensTab ? '_blank' : undefined}
          rel="noreferrer"
          className="link py-1"
        >
          {name}
        </a>
      ))}
      {editorUrl && editors[0]!.name !== 'editorUrl' && (
        <span className="text-warn">The project's editorUrl is not a link that can be opened.</span>
      )}
    </p>
  );
}
