import { useStyles } from 'atomsheet/react';
import { useId } from 'react';
import { system } from '../system';

const sheet = system.createComponentStyles((css) => ({
  group: {
    display: 'flex',
    flexWrap: 'wrap',
    padding: 3,
    borderRadius: '$sm',
    background: '$sunken',
  },
  option: {
    position: 'relative',
    padding: '$1 $3',
    borderRadius: 6,
    color: '$muted',
    fontSize: '$sm',
    fontWeight: 600,
    ':has(:focus-visible)': { outline: '2px solid $focus' },
    '@variants': { 'chosen:true': { background: '$brand', color: '$onAccent' } },
  },
  input: {
    ...css.mixin('resetInput'),
    position: 'absolute',
    inset: 0,
    outline: 'none',
    cursor: 'pointer',
  },
}));

interface ChoiceProps<Value> {
  name: string;
  options: readonly Value[];
  value: Value | undefined;
  onChange(value: NoInfer<Value>): void;
}

/** A row of radio buttons. */
export function Choice<Value extends string>({
  name,
  options,
  value,
  onChange,
}: ChoiceProps<Value>) {
  const cx = useStyles(sheet);
  const id = useId();
  return (
    <div role="radiogroup" aria-label={name} className={cx('group')}>
      {options.map((option) => (
        <label key={option} className={cx({ chosen: option === value }, 'option')}>
          <input
            type="radio"
            name={id}
            className={cx('input')}
            checked={option === value}
            onChange={() => onChange(option)}
          />
          {option}
        </label>
      ))}
    </div>
  );
}
