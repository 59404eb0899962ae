import { type ReactElement, useState } from 'react';

interface NumberFieldProps {
  name: string;
  value: number;
  digits?: number;
  onChange: (value: number) => void;
}

/** Takes effect on Enter or on leaving. Text that is no number stays, marked, until it is mended or dropped with Esc. */
export function NumberField({ name, value, digits = 3, onChange }: NumberFieldProps): ReactElement {
  const [draft, setDraft] = useState<string>();
  const typed = draft?.trim() ? Number(draft.replace(',', '.').replace('−', '-')) : NaN;
  const isInvalid = draft !== undefined && !Number.isFinite(typed);
  const commit = (): void => {
    if (draft === undefined || isInvalid) return;
    setDraft(undefined);
    onChange(typed);
  };
  const isTiny = value !== 0 && digits > 3 && Math.abs(value) < 10 ** -digits && Math.abs(value) > 1e-9;
  return (
    <input
      className="number"
      aria-label={name}
      aria-invalid={isInvalid}
      title={isInvalid ? 'Type a number' : undefined}
      value={draft ?? (isTiny ? value.toExponential(1) : String(Number(value.toFixed(digits))))}
      onChange={(event) => setDraft(event.target.value)}
      onFocus={(event) => event.target.select()}
      onBlur={() => (isInvalid ? setDraft(undefined) : commit())}
      onKeyDown={({ key }) => (key === 'Enter' ? commit() : key === 'Escape' && setDraft(undefined))}
    />
  );
}
