import { system } from '../../gallery/system';

export const pageSheet = system.createComponentStyles(() => ({
  page: { display: 'grid', gap: '$4', maxWidth: 640, margin: 'auto', padding: '$5' },
  row: { display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: '$2' },
  ink: { color: '$text' },
  pill: { borderRadius: '$full', paddingInline: '$6' },
}));
