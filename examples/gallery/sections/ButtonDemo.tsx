import { useState } from 'react';
import { Button } from '../components/Button';
import { Choice } from '../components/Choice';
import { Flex } from '../components/Layout';

const SIZES = ['sm', 'md', 'lg'] as const;
const TONES = ['brand', 'danger', 'neutral'] as const;

export function ButtonDemo() {
  const [size, setSize] = useState<(typeof SIZES)[number]>('md');
  const [tone, setTone] = useState<(typeof TONES)[number]>('brand');
  return (
    <>
      <Flex wrap gap={2} cross="center">
        <Button size={size} tone={tone}>
          Save
        </Button>
        <Button size={size} tone={tone} outline>
          Preview
        </Button>
        <Button size={size} tone={tone} disabled>
          Publish
        </Button>
      </Flex>
      <Flex wrap gap={2}>
        <Choice name="Size" options={SIZES} value={size} onChange={setSize} />
        <Choice name="Tone" options={TONES} value={tone} onChange={setTone} />
      </Flex>
    </>
  );
}
