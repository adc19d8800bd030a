import clsx from 'clsx';
import type { Value } from '../../core/config/shown-value.ts';

const COLOURS: Record<Value['type'], string> = {
  string: 'text-code-literal',
  int: 'text-code-keyword',
  float: 'text-code-keyword',
  bool: 'text-code-keyword',
  null: 'text-code-keyword',
  array: 'text-muted',
  object: 'text-code-member',
  entity: 'text-code-member',
  unknown: 'text-warn italic',
};

interface ValueTextProps {
  value: Value;
  /** Struck through. */
  lost?: boolean;
  /** On several lines. Otherwise it is cut at the end of one. */
  wrap?: boolean;
  className?: string;
}

export function ValueText({ value: { type, text }, lost, wrap, className }: ValueTextProps) {
  const Tag = lost ? 'del' : 'span';
  return (
    <Tag
      className={clsx(
        'min-w-0 font-mono text-xs',
        lost ? 'text-muted' : COLOURS[type],
        wrap ? 'wrap-anywhere whitespace-pre-wrap' : 'overflow-hidden text-ellipsis whitespace-pre',
        className,
      )}
    >
      {(type === 'string' ? `'${text}'` : text).replace(/\r?\n/g, wrap ? '\n' : '⏎')}
    </Tag>
  );
}
