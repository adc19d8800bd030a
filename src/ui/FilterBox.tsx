import { Search } from 'lucide-react';
import { type KeyboardEvent, useId, useState } from 'react';

export interface Suggestion {
  label: string;
  hint?: string;
  /** The whole text of the box once this is taken. */
  text: string;
}

interface FilterBoxProps {
  value: string;
  onChange: (value: string) => void;
  placeholder: string;
  suggestions?: readonly Suggestion[];
  /** What is wrong with the filter as typed. */
  problem?: string | null;
}

export function FilterBox({ value, onChange, placeholder, suggestions = [], problem }: FilterBoxProps) {
  const id = useId();
  const [offering, setOffering] = useState(false);
  const [picked, setPicked] = useState(-1);
  const shown = offering ? suggestions.filter(({ text }) => text !== value).slice(0, 10) : [];

  function change(text: string): void {
    onChange(text);
    setPicked(-1);
    setOffering(true);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const choice = shown[picked];
    if (event.key === 'ArrowDown') {
      setOffering(true);
      setPicked((picked + 1) % Math.max(1, shown.length));
    } else if (event.key === 'ArrowUp') setPicked(Math.max(-1, picked - 1));
    else if ((event.key === 'Enter' || event.key === 'Tab') && choice) change(choice.text);
    else if (event.key === 'Enter') document.querySelector<HTMLElement>('[data-list]')?.focus();
    else if (event.key === 'Escape' && shown.length > 0) setOffering(false);
    else return;
    event.preventDefault();
  }

  return (
    <div className="relative min-w-56 flex-1 max-sm:basis-full">
      <Search size={14} className="pointer-events-none absolute top-[7px] left-2 text-muted" aria-hidden />
      <input
        type="search"
        aria-label="Filter"
        aria-autocomplete="list"
        aria-controls={shown.length > 0 ? id : undefined}
        aria-activedescendant={shown[picked] && `${id}-${picked}`}
        aria-invalid={Boolean(problem)}
        aria-describedby={problem ? `${id}-problem` : undefined}
        data-filter
        spellCheck={false}
        autoComplete="off"
        placeholder={placeholder}
        value={value}
        onChange={(event) => change(event.target.value)}
        onClick={() => setOffering(true)}
        onBlur={() => setOffering(false)}
        onKeyDown={onKeyDown}
        className="h-7 w-full rounded-md border border-line-strong bg-raised pr-2 pl-7 font-mono text-xs placeholder:font-sans placeholder:text-sm aria-invalid:border-danger"
      />
      {problem && (
        <p id={`${id}-problem`} className="mt-1 text-xs text-danger">
          {problem}
        </p>
      )}
      {shown.length > 0 && (
        <ul
          id={id}
          role="listbox"
          aria-label="Completions"
          className="absolute top-8 z-30 w-full max-w-lg rounded-lg border bg-raised p-1 shadow-lg"
        >
          {shown.map((suggestion, index) => (
            <li
              key={suggestion.text}
              id={`${id}-${index}`}
              role="option"
              aria-selected={index === picked}
              // Keeps the focus, and so the list, until the click lands.
              onMouseDown={(event) => event.preventDefault()}
              onClick={() => change(suggestion.text)}
              className="flex cursor-pointer items-center justify-between gap-4 rounded px-2 py-0.5 hover:bg-hover aria-selected:bg-accent-soft"
            >
              <code className="truncate">{suggestion.label}</code>
              <span className="shrink-0 text-xs text-muted">{suggestion.hint}</span>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
