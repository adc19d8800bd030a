import clsx from 'clsx';
import type { LucideIcon } from 'lucide-react';
import type { ComponentProps } from 'react';

const LOOKS = {
  plain: 'border border-line-strong bg-raised not-disabled:hover:bg-hover',
  primary: 'bg-accent font-medium text-on-accent not-disabled:hover:opacity-90',
  quiet:
    'text-muted not-disabled:hover:bg-hover not-disabled:hover:text-ink aria-pressed:bg-accent-soft! aria-pressed:text-accent!',
  danger: 'border border-danger/40 bg-raised text-danger not-disabled:hover:bg-danger-soft',
};

export type ButtonLook = keyof typeof LOOKS;

const SHAPE =
  'inline-flex h-7 shrink-0 items-center justify-center gap-1.5 rounded-md whitespace-nowrap disabled:cursor-not-allowed disabled:opacity-45';

/** For a link or label that should look like a button. */
export function buttonClass(look: ButtonLook = 'plain'): string {
  return clsx(SHAPE, 'cursor-pointer px-2.5', LOOKS[look]);
}

/** True or a text disables an action. The text tells the user why, as in `disabled: isSaved && 'Nothing is edited.'` */
export type Disabled = boolean | string;

export function reasonOf(disabled: Disabled | undefined): string | undefined {
  return typeof disabled === 'string' ? disabled : undefined;
}

interface ButtonProps extends Omit<ComponentProps<'button'>, 'disabled'> {
  disabled?: Disabled;
  look?: ButtonLook;
  icon?: LucideIcon;
}

export function Button({ look, icon: Icon, className, disabled, title, children, ...rest }: ButtonProps) {
  return (
    <button
      type="button"
      disabled={Boolean(disabled)}
      title={reasonOf(disabled) ?? title}
      className={clsx(buttonClass(look), className)}
      {...rest}
    >
      {Icon && <Icon size={14} aria-hidden />}
      {children}
    </button>
  );
}

/** A small action that is drawn as text. */
export function LinkButton({ className, ...rest }: ComponentProps<'button'>) {
  return <button type="button" className={clsx('h-6 text-xs text-muted hover:text-accent', className)} {...rest} />;
}

interface IconButtonProps extends Omit<ButtonProps, 'children'> {
  icon: LucideIcon;
  label: string;
}

export function IconButton({ look = 'quiet', icon: Icon, label, className, disabled, ...rest }: IconButtonProps) {
  return (
    <button
      type="button"
      aria-label={label}
      disabled={Boolean(disabled)}
      title={reasonOf(disabled) ?? label}
      className={clsx(SHAPE, 'w-7', LOOKS[look], className)}
      {...rest}
    >
      <Icon size={15} aria-hidden />
    </button>
  );
}
