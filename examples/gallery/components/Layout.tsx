import { styled } from '../styled';

export const Box = styled.div(
  {
    minWidth: 0,
    '@variants': {
      'filled:true': { padding: '$2 $4', borderRadius: '$sm', background: '$sunken' },
    },
  },
  { name: 'Box' },
);

export const Flex = styled(
  Box,
  {
    display: 'flex',
    '@variants': {
      'flow:row': { flexDirection: 'row' },
      'flow:column': { flexDirection: 'column' },
      'wrap:true': { flexWrap: 'wrap' },
      'main:start': { justifyContent: 'start' },
      'main:center': { justifyContent: 'center' },
      'main:end': { justifyContent: 'end' },
      'main:between': { justifyContent: 'space-between' },
      'cross:start': { alignItems: 'start' },
      'cross:center': { alignItems: 'center' },
      'cross:end': { alignItems: 'end' },
      'cross:stretch': { alignItems: 'stretch' },
      'gap:1': { gap: '$1' },
      'gap:2': { gap: '$2' },
      'gap:4': { gap: '$4' },
      'gap:5': { gap: '$5' },
    },
  },
  { name: 'Flex' },
);
