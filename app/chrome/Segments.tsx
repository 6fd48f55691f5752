import type { ReactNode } from 'react';

interface Props<T> {
  readonly label: string;
  readonly choices: readonly { readonly label: string; readonly value: T }[];
  readonly value: T | undefined;
  readonly onChoose: (value: T) => void;
}

/** A few choices side by side, of which one is pressed. */
export function Segments<T>({ label, choices, value, onChoose }: Props<T>): ReactNode {
  return (
    <div className="segments" role="group" aria-label={label} title={label}>
      {choices.map((choice) => (
        <button key={choice.label} aria-pressed={choice.value === value} onClick={() => onChoose(choice.value)}>
          {choice.label}
        </button>
      ))}
    </div>
  );
}
