import { Check, Copy } from 'lucide-react';
import { useEffect, useState } from 'react';
import { Button, type ButtonLook, type Disabled, IconButton } from './Button.tsx';
import { copyText } from './transfer.ts';

interface CopyButtonProps {
  label: string;
  text: string | (() => string | Promise<string>);
  iconOnly?: boolean;
  look?: ButtonLook;
  disabled?: Disabled;
}

export function CopyButton({ label, text, iconOnly, ...rest }: CopyButtonProps) {
  const [copied, setCopied] = useState(false);
  useEffect(() => {
    if (!copied) return;
    const timer = setTimeout(() => setCopied(false), 1500);
    return () => clearTimeout(timer);
  }, [copied]);

  const props = { ...rest, icon: copied ? Check : Copy, onClick: () => void copyText(text).then(setCopied) };
  return iconOnly ? <IconButton label={label} {...props} /> : <Button {...props}>{label}</Button>;
}
