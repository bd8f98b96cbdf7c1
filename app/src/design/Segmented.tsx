import type { LucideIcon } from "lucide-react";
import { useId, type ReactNode } from "react";

interface SegmentedProps<Value extends string> {
  readonly label: string;
  /** An option with an icon shows the icon alone. */
  readonly options: readonly { readonly value: Value; readonly label: string; readonly icon?: LucideIcon }[];
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

/** A choice among a few, made of native radio buttons. */
export function Segmented<Value extends string>({ label, options, value, onChange }: SegmentedProps<Value>): ReactNode {
  const name = useId();
  return (
    <div className="segmented" role="radiogroup" aria-label={label}>
      {options.map((option) => (
        <label key={option.value} title={option.icon && option.label}>
          <input type="radio" name={name} checked={option.value === value} onChange={() => onChange(option.value)} />
          {option.icon && <option.icon size={14} />}
          <span className={option.icon && "visually-hidden"}>{option.label}</span>
        </label>
      ))}
    </div>
  );
}
