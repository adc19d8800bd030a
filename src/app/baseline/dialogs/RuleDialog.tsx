import { useState } from 'react';
import { countOf } from '../../../core/base/numbers.ts';
import type { RuleForm } from '../../../core/baseline/edit/rule-form.ts';
import type { RuleHome, Target } from '../../../engine/baseline/intents.ts';
import type { Samples } from '../../../engine/baseline/previews.ts';
import type { BaselineState } from '../../../engine/baseline/state.ts';
import type { AnswerOf } from '../../../engine/features.ts';
import { Callout } from '../../../ui/Callout.tsx';
import { Field, Segmented, TextArea, TextInput } from '../../../ui/fields.tsx';
import { MessageLine } from '../../common/message/MessageText.tsx';
import { useAnswer } from '../../session/state/answers.ts';
import { EditDialog } from './EditDialog.tsx';

const WAYS = [
  { value: 'text', label: 'Text' },
  { value: 'pattern', label: 'Regular expression' },
  { value: 'any', label: 'Any message' },
] as const;

interface RuleDialogProps {
  state: BaselineState;
  target: Target;
  onClose: () => void;
}

/** Edits one entry, or replaces several by one rule. */
export function RuleDialog({ state: current, ...props }: RuleDialogProps) {
  // The entries leave the list at the moment that the edit is made, and the dialog must not change with them.
  const [state] = useState(current);
  const { data } = useAnswer('baseline.ruleForm', { state, target: props.target }, { keepPrevious: false });
  return data && <RuleEditor {...props} state={state} start={data} />;
}

type RuleStart = NonNullable<AnswerOf<'baseline.ruleForm'>>;

function RuleEditor({ state, target, start, onClose }: RuleDialogProps & { start: RuleStart }) {
  const { size, form: initial, homes, isInBaseline } = start;
  const hasChoice = homes.config !== homes.baseline;
  const [into, setInto] = useState<RuleHome>(hasChoice ? 'config' : 'baseline');
  const [form, setForm] = useState(initial);
  const { data: preview } = useAnswer('baseline.rulePreview', { state, target, form, into });
  const field = (name: Exclude<keyof RuleForm, 'by'>) => ({
    value: form[name],
    onChange: ({ target: input }: { target: { value: string } }) => setForm({ ...form, [name]: input.value }),
  });
  const choose = (by: RuleForm['by']): void =>
    setForm({
      ...form,
      by,
      pattern: form.by === 'text' && form.text !== initial.text ? (preview?.pattern ?? form.pattern) : form.pattern,
    });
  const isSound = preview?.slips?.every(({ severity }) => severity !== 'error');
  const entries = countOf(size, 'entry', 'entries');

  return (
    <EditDialog
      wide
      title={size === 1 ? 'Edit the entry' : `Replace ${entries} by one rule`}
      action={size === 1 ? 'Apply' : `Replace ${entries}`}
      intent={isSound ? { kind: 'rule', target, form, into } : null}
      onClose={onClose}
    >
      <div className="grid gap-x-6 gap-y-4 wide:grid-cols-2">
        <div className="flex min-w-0 flex-col gap-3">
          <Segmented<RuleForm['by']>
            label="Match the message by"
            value={form.by}
            options={initial.by === 'list' ? [{ value: 'list', label: 'Its list' }, ...WAYS] : WAYS}
            onChange={choose}
            className="self-start"
          />
          {form.by === 'text' && (
            <Field label="Message" hint="As PHPStan prints it; Strata does the escaping. ** stands for any text.">
              <TextArea rows={4} {...field('text')} />
            </Field>
          )}
          {form.by === 'pattern' && (
            <Field label="Pattern" hint="PCRE with its delimiters. Strata does the quoting, and doubles each %.">
              <TextArea rows={4} {...field('pattern')} />
            </Field>
          )}
          {preview?.slips?.map(({ severity, message }) => (
            <Callout key={message} tone={severity === 'error' ? 'danger' : 'warn'}>
              {message}
            </Callout>
          ))}
          <div className="grid grid-cols-[1fr_6rem] gap-3">
            <Field label="Identifier">
              <TextInput placeholder="any" {...field('identifier')} />
            </Field>
            <Field label="Count">
              <TextInput inputMode="numeric" placeholder="any" {...field('count')} />
            </Field>
          </div>
          <Field label="Paths" hint="A file, a folder or a wildcard such as src/*Test.php on each line.">
            <TextArea rows={4} placeholder="any file" {...field('paths')} />
          </Field>
          {hasChoice && (
            <div className="flex flex-wrap items-center gap-2">
              <span className="font-medium">Write it to</span>
              <Segmented<RuleHome>
                label="Write the rule to"
                value={into}
                options={[
                  { value: 'config', label: homes.config },
                  { value: 'baseline', label: homes.baseline },
                ]}
                onChange={setInto}
              />
            </div>
          )}
          {size > 1 && isInBaseline && into === 'baseline' && (
            <Callout tone="warn">
              Regenerating the baseline will erase this rule.
              {!hasChoice && ' Open the project’s folder to write it to the config.'}
            </Callout>
          )}
        </div>
        <section aria-label="Preview" className="flex min-w-0 flex-col gap-2">
          {preview?.fault === undefined ? (
            preview && (
              <>
                <pre className="rounded-md bg-panel p-2 text-xs whitespace-pre-wrap wrap-anywhere [tab-size:2]">
                  {preview.written}
                </pre>
                {size > 1 && <Found samples={preview.covered} title={(count) => `Covers ${count} of the ${entries}`} />}
                <Found
                  samples={preview.missed}
                  tone="danger"
                  title={(count) => `Misses ${countOf(count, 'entry', 'entries')}, whose errors would be reported`}
                />
                <Found
                  samples={preview.untold}
                  tone="warn"
                  title={(count) =>
                    `Cannot be tried on ${countOf(count, 'entry', 'entries')} without an exact message or identifier`
                  }
                />
                {preview.errors && (
                  <Found
                    samples={preview.errors}
                    tone="warn"
                    title={(count) => `Also fits ${countOf(count, 'new error')}`}
                  />
                )}
                <Found
                  samples={preview.others}
                  title={(count) => `Also fits ${countOf(count, 'other entry', 'other entries')}`}
                />
                <p className="text-muted">
                  {preview.errors?.count === 0 && 'It hides no error that is reported now.'}
                  {!preview.errors && 'Load a report to see which new errors it would hide.'}
                </p>
              </>
            )
          ) : (
            <Callout tone="warn">{preview.fault}</Callout>
          )}
        </section>
      </div>
    </EditDialog>
  );
}

function Found({
  samples: { count, first },
  title,
  tone,
}: {
  samples: Samples;
  title: (count: number) => string;
  tone?: 'warn' | 'danger';
}) {
  if (count === 0) return null;
  return (
    <details open={tone !== undefined}>
      <summary
        className={`cursor-pointer py-0.5 font-medium ${{ warn: 'text-warn', danger: 'text-danger', plain: '' }[tone ?? 'plain']}`}
      >
        {title(count)}
      </summary>
      <ul tabIndex={0} aria-label={title(count)} className="max-h-40 overflow-auto pl-3">
        {first.map(({ message, path }, index) => (
          <li key={index} className="flex gap-3 whitespace-nowrap" title={`${path}\n${message}`}>
            <MessageLine message={message} className="flex-1" />
            <span className="max-w-[40%] truncate text-xs text-muted">{path.split('/').at(-1)}</span>
          </li>
        ))}
        {count > first.length && <li className="text-muted">and {countOf(count - first.length, 'more', 'more')}</li>}
      </ul>
    </details>
  );
}
