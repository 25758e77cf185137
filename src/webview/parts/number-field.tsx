import { useEffect, useRef } from 'preact/hooks';

interface Props {
  label: string;
  value: number;
  min?: number;
  max?: number;
  isWhole?: boolean;
  onChange: (value: number) => void;
}

/** Reports each valid number as it is typed, and never rewrites the text under the user's cursor. */
export function NumberField({ label, value, min = 0, max = 1e12, isWhole, onChange }: Props) {
  const field = useRef<HTMLInputElement>(null);
  const show = () => {
    if (field.current) field.current.value = String(value);
  };
  useEffect(() => {
    if (document.activeElement !== field.current || !document.hasFocus()) show();
  });
  return (
    <input
      ref={field}
      type="number"
      aria-label={label}
      min={min}
      max={max}
      step={isWhole ? 1 : 'any'}
      required
      onInput={({ currentTarget }) => currentTarget.validity.valid && onChange(currentTarget.valueAsNumber)}
      onBlur={({ currentTarget }) => currentTarget.validity.valid || show()}
    />
  );
}
