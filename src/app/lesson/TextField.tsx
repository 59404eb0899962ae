import type { ReactElement } from 'react';
import { MAX_TEXT } from '../../scene/lesson.ts';

export function TextField({
  title,
  value = '',
  rows,
  onChange,
}: {
  title: string;
  value?: string;
  rows?: number;
  onChange: (text: string) => void;
}): ReactElement {
  const Field = rows ? 'textarea' : 'input';
  return (
    <label className="row">
      <span>{title}</span>
      <Field
        aria-label={title}
        value={value}
        rows={rows}
        maxLength={MAX_TEXT}
        onChange={({ target }) => onChange(target.value)}
      />
    </label>
  );
}
