import type { VariantProps } from 'atomsheet';
import { useStyles } from 'atomsheet/react';
import { useCombobox } from 'downshift';
import { useState } from 'react';
import { system } from '../system';

const sheet = system.createComponentStyles((css) => ({
  root: {
    position: 'relative',
    flex: '1 1 160px',
    '@variants': { 'size:sm': { fontSize: '$sm' }, 'size:md': {} },
    '@defaults': { size: 'md' },
  },
  label: { color: '$muted', fontSize: '$sm' },
  field: {
    display: 'flex',
    border: '1px solid $edge',
    borderRadius: '$sm',
    ':focus-within': { outline: '2px solid $focus', outlineOffset: -1 },
  },
  input: {
    ...css.mixin('resetInput'),
    width: '100%',
    padding: '$2 $3',
    outline: 'none',
    '@variants': { 'size:sm': { paddingBlock: '$1' } },
  },
  clear: { ...css.mixin('resetButton'), paddingInline: '$3', color: '$muted' },
  list: {
    ...css.mixin('resetList'),
    position: 'absolute',
    zIndex: 1,
    insetInline: 0,
    marginTop: '$1',
    padding: '$1',
    border: '1px solid $line',
    borderRadius: '$sm',
    background: '$surface',
    boxShadow: '$float',
    '@variants': { 'open:false': { display: 'none' } },
  },
  item: {
    padding: '$1 $2',
    borderRadius: 4,
    cursor: 'pointer',
    '@variants': {
      'active:true': { background: '$brand', color: '$onAccent' },
      'disabled:true': { color: '$muted', textDecoration: 'line-through', cursor: 'not-allowed' },
    },
  },
}));

interface ComboboxProps extends VariantProps<typeof sheet, 'root'> {
  label: string;
  items: readonly { name: string; disabled?: boolean }[];
}

export function Combobox({ label, items, size }: ComboboxProps) {
  const cx = useStyles(sheet);
  const [query, setQuery] = useState('');
  const shown = items.filter(({ name }) => name.toLowerCase().includes(query.toLowerCase()));
  const box = useCombobox({
    items: shown,
    itemToString: (item) => item?.name ?? '',
    isItemDisabled: (item) => !!item.disabled,
    onInputValueChange: ({ inputValue }) => setQuery(inputValue),
  });

  return (
    <div className={cx({ size }, 'root')}>
      <label {...box.getLabelProps()} className={cx('label')}>
        {label}
      </label>
      <div className={cx('field')}>
        <input {...box.getInputProps()} className={cx({ size }, 'input')} />
        {query && (
          <button
            type="button"
            aria-label={`Clear ${label}`}
            className={cx('clear')}
            onClick={box.reset}
          >
            ×
          </button>
        )}
      </div>
      <ul {...box.getMenuProps()} className={cx({ open: box.isOpen && shown.length > 0 }, 'list')}>
        {shown.map((item, index) => (
          <li
            key={item.name}
            {...box.getItemProps({ item, index })}
            className={cx(
              { active: index === box.highlightedIndex, disabled: item.disabled },
              'item',
            )}
          >
            {item.name}
          </li>
        ))}
      </ul>
    </div>
  );
}
