import type { JSX } from 'react';
import './Filters.css';

interface Props<Value> {
  label: string;
  /** The name of the first option, whose value is undefined. */
  usual: string;
  options: [value: Value, name: string][];
  value: Value | undefined;
  onChange: (value: Value | undefined) => void;
}

function keyOf(value: unknown): string {
  if (value === undefined) return '';
  return JSON.stringify(value);
}

export function FilterSelect<Value>(props: Props<Value>): JSX.Element {
  const { label, usual, options, value, onChange } = props;
  return (
    <select
      className="filter"
      aria-label={label}
      data-active={value !== undefined}
      value={keyOf(value)}
      onChange={({ target }) => onChange(options[target.selectedIndex - 1]?.[0])}
    >
      <option value="">{usual}</option>
      {options.map(([each, name]) => (
        <option key={keyOf(each)} value={keyOf(each)}>
          {name}
        </option>
      ))}
    </select>
  );
}
