import { createComponentStyles } from 'atomsheet';
import { useStyles } from 'atomsheet/react';

const sheet = createComponentStyles(() => ({
  group: { display: 'flex', gap: 6, margin: 0, padding: 0, border: 0 },
  legend: { marginBottom: 6, padding: 0, fontSize: 14, fontWeight: 600 },
  option: {
    position: 'relative',
    padding: '4px 12px',
    border: '1px solid #c9cedb',
    borderRadius: 6,
    fontSize: 14,
    ':has(:focus-visible)': { outline: '2px solid #3451d1', outlineOffset: 1 },
    '@variants': {
      'checked:true': { borderColor: '#3451d1', backgroundColor: '#eaeeff', color: '#2339a0' },
    },
  },
  input: {
    position: 'absolute',
    inset: 0,
    width: '100%',
    height: '100%',
    margin: 0,
    opacity: 0,
    cursor: 'pointer',
  },
}));

interface ChoiceProps<Value> {
  name: string;
  options: readonly Value[];
  value: Value;
  onChange: (value: Value) => void;
}

/** A row of radio buttons that picks one value of a variant. */
export function Choice<Value extends string>({
  name,
  options,
  value,
  onChange,
}: ChoiceProps<Value>) {
  const cx = useStyles(sheet);
  return (
    <fieldset className={cx('group')}>
      <legend className={cx('legend')}>{name}</legend>
      {options.map((option) => (
        <label key={option} className={cx({ checked: option === value }, 'option')}>
          <input
            type="radio"
            name={name}
            checked={option === value}
            onChange={() => onChange(option)}
            className={cx('input')}
          />
          {option}
        </label>
      ))}
    </fieldset>
  );
}
