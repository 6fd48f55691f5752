import type { KeyboardEvent, ReactNode } from 'react';

interface Props {
  readonly names: readonly string[];
  readonly selected: string;
  readonly onSelect: (name: string) => void;
}

export function TabList({ names, selected, onSelect }: Props): ReactNode {
  const onKeyDown = ({ key, currentTarget }: KeyboardEvent): void => {
    const step = Number(key === 'ArrowRight') - Number(key === 'ArrowLeft');
    if (step === 0) return;
    const next = (names.indexOf(selected) + step + names.length) % names.length;
    onSelect(names[next]);
    currentTarget.querySelectorAll('button')[next].focus();
  };
  return (
    <div className="tabs" role="tablist" aria-label="Views" onKeyDown={onKeyDown}>
      {names.map((name) => (
        <button
          key={name}
          role="tab"
          aria-selected={name === selected}
          tabIndex={name === selected ? 0 : -1}
          onClick={() => onSelect(name)}
        >
          {name}
        </button>
      ))}
    </div>
  );
}
