import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';

export function IconButton({
  icon: Icon,
  title,
  ...rest
}: { icon: LucideIcon; title: string } & ComponentProps<'button'>): ReactElement {
  return (
    <button aria-label={title} title={title} {...rest} className={`icon ${rest.className ?? ''}`}>
      <Icon aria-hidden />
    </button>
  );
}
