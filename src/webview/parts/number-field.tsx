import { useLayoutEffect, useRef } from 'preact/hooks';
import { LIMITS } from '../../files/limits';

interface Props {
  label: string;
  value: number | undefined;
  min?: number;
  max?: number;
  isWhole?: boolean;
  /** Reports on Enter or on leaving, for a number whose first digit alone would upset the plan. */
  isPatient?: boolean;
  onChange: (value: number) => void;
  /** Lets the field be empty. */
  onClear?: () => void;
}

/** Reports each valid number, and never rewrites the text under the user's cursor. */
export function NumberField(props: Props) {
  const { label, value, min = 0, max = LIMITS.number, isWhole, isPatient, onChange, onClear } = props;
  const field = useRef<HTMLInputElement>(null);
  const show = () => {
    if (field.current) field.current.value = String(value ?? '');
  };
  useLayoutEffect(() => {
    if (document.activeElement !== field.current || !document.hasFocus()) show();
  }, [value]);
  const report = ({ currentTarget }: { currentTarget: HTMLInputElement }) => {
    if (!currentTarget.validity.valid) return;
    if (currentTarget.value === '') onClear?.();
    else onChange(currentTarget.valueAsNumber);
  };
  return (
    <input
      ref={field}
      type="number"
      aria-label={label}
      min={min}
      max={max}
      step={isWhole ? 1 : 'any'}
      required={!onClear}
      placeholder={onClear && '–'}
      onInput={isPatient ? undefined : report}
      onChange={isPatient ? report : undefined}
      onBlur={({ currentTarget }) => currentTarget.validity.valid || show()}
    />
  );
}
