import { countOf } from '../../../core/base/numbers.ts';
import { anchoredLiteral } from '../../../core/php/pcre/literal.ts';
import type { AppliedIgnore } from '../../../core/phpstan/probes/file.ts';
import type { ListParams } from '../../../engine/config/list-queries.ts';
import { Chip } from '../../../ui/Chip.tsx';
import { Field, TextInput } from '../../../ui/fields.tsx';
import { Section } from '../../../ui/Section.tsx';
import { useAnswer } from '../../session/state/answers.ts';
import { configView } from '../../session/views/config-view.ts';
import { PlaceChip } from '../LayerChip.tsx';
import { MoreRows } from './MoreRows.tsx';
import { Verdict } from './Verdict.tsx';

const FILE_VERDICTS = {
  analysed: { title: 'Analysed', tone: 'ok' },
  scanned: { title: 'Scanned only', tone: 'accent' },
  excluded: { title: 'Excluded', tone: 'warn' },
  outside: { title: 'Not analysed', tone: 'neutral' },
} as const;

const EXCEPTION_VERDICTS = {
  checked: { title: 'Checked', tone: 'accent' },
  unchecked: { title: 'Unchecked', tone: 'neutral' },
  custom: { title: 'Decided by a custom resolver', tone: 'warn' },
  unknown: { title: 'Cannot tell', tone: 'warn' },
} as const;

export default function ProbesPanel({ request, fields: { file: path, exception: name, q: filter } }: ListParams) {
  const [hasPath, hasName] = [path.trim() !== '', name.trim() !== ''];
  const fileAnswer = useAnswer('config.fileProbe', { request, filter, path }, { enabled: hasPath }).data;
  const exceptionAnswer = useAnswer('config.exceptionProbe', { request, name }, { enabled: hasName }).data;
  const file = hasPath ? fileAnswer : undefined;
  const exception = hasName ? exceptionAnswer : undefined;
  return (
    <div className="relative min-h-0 flex-1 overflow-y-auto">
      <Section title="Is this file analysed?">
        <Field label="File path">
          <TextInput
            className="font-mono text-xs"
            placeholder="src/Billing/Invoice.php"
            value={path}
            onChange={({ target }) => configView.set({ file: target.value })}
          />
        </Field>
        {file && (
          <>
            <Verdict {...FILE_VERDICTS[file.verdict]} {...file} />
            <h3 className="mt-3 text-xs font-medium text-muted">
              {file.ignores.total === 0
                ? 'No ignore applies'
                : countOf(file.ignores.total, 'ignore applies', 'ignores apply')}
            </h3>
            {file.ignores.count > 0 && (
              <ul aria-label="Ignores that apply" className="relative max-h-80 overflow-y-auto">
                {file.ignores.rows.map((ignore, index) => (
                  <IgnoreRow key={index} {...ignore} />
                ))}
              </ul>
            )}
            <MoreRows {...file.ignores} />
          </>
        )}
      </Section>
      <Section title="Is this exception checked?">
        <Field label="Exception class">
          <TextInput
            className="font-mono text-xs"
            placeholder="App\Billing\PaymentFailed"
            value={name}
            onChange={({ target }) => configView.set({ exception: target.value })}
          />
        </Field>
        {exception && (
          <>
            <Verdict {...EXCEPTION_VERDICTS[exception.verdict]} {...exception} />
            <h3 className="mt-3 text-xs font-medium text-muted">The class and its parents</h3>
            <ul aria-label="Ancestry">
              {exception.ancestry.map((ancestor) => (
                <li key={ancestor.name} className="flex min-h-6 flex-wrap items-center justify-between gap-x-2">
                  <code className="min-w-0 wrap-anywhere">{ancestor.name}</code>
                  {ancestor.place ? (
                    <PlaceChip place={ancestor.place} />
                  ) : (
                    <Chip tone={ancestor.isFound ? 'neutral' : 'warn'}>{ancestor.isFound ? 'PHP' : 'not found'}</Chip>
                  )}
                </li>
              ))}
            </ul>
          </>
        )}
      </Section>
    </div>
  );
}

function IgnoreRow({ messages, identifiers, count, path, place }: AppliedIgnore) {
  return (
    <li className="border-b py-1 last:border-b-0">
      {messages.map((message, index) => (
        <code key={index} className="block wrap-anywhere">
          {anchoredLiteral(message) ?? message}
        </code>
      ))}
      <div className="flex flex-wrap items-center gap-x-2 text-xs text-muted">
        {identifiers.map((identifier, index) => (
          <Chip key={index}>{identifier}</Chip>
        ))}
        <span className="min-w-0 flex-1 wrap-anywhere">
          {count !== null && `${count}× `}
          {path === null ? 'everywhere' : `in ${path}`}
        </span>
        <PlaceChip place={place} />
      </div>
    </li>
  );
}
