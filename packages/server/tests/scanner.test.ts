import { createScanner } from '../src/scanner';

/** Scans in pieces, and puts `|` where the rules of each tag with the attribute `x` would go. */
function scan(html, size = html.length) {
  const read = createScanner(({ text }) => (/ x\b/.test(text) ? '|' : ''));
  let output = '';
  for (let start = 0; start < html.length; start += size) {
    output += read(html.slice(start, start + size));
  }
  return output + read('', true);
}

test.each([
  '<script><!--<script></script><i x></script>|<i x>',
  '<script><!--<script></script>--><i x></script>|<i x>',
  '<script><!--<script>--></script>|<i x>',
  '<script><!--</script>|<i x>',
  '<script><!--><script></script>|<i x>',
  '<script><!--<scripts></script>|<i x>',
  '<SCRIPT><!--<sCript/></scripT ><i x></Script x=">">|<i x>',
  '<script/><i x></script\u00a0><i x></script>|<i x>',
  '<style><!--<style></style>|<i x>',
  '<noframes><i x></noframe><i x></noframes>|<i x>',
  '<plaintext></plaintext><i x>',
  '<!-->|<i x><!--->|<i x><!--!><i x>--!>|<i x><!-- -- ><i x>--->|<i x>',
  '<?a <i x>|<i x><!a <i x>|<i x></ <i x>|<i x></>|<i x><!>|<i x>',
  '<!doctype a "><i>|<i x>',
  '<![CDATA[ > |<i x> ]]>',
  '<svg><![CDATA[ > </svg><i x> ]]]></svg>|<i x>',
  '<svg><![cdata[ > </svg>|<i x>',
  '<a b=c="d>|<i x>">',
  '<a ="b>|<i x>">',
  '<a b = "><i>" c=\'><i>\'d="><script>">|<i x>',
  '<a b/="c>|<i x>">',
  '1 < 2 <|<i x>',
  '<svg><title/><style></svg>|<i x>',
  '<svg/>|<i x>',
  '|<svg a=b/><g x></svg>',
  '<svg><g><p>|<i x>',
  '<svg><font color=red>|<i x>',
  '|<svg><font title=" color"><g x></svg>',
  '<div><svg></div>|<i x>',
  '<span><div>|<svg></span><g x>',
  '<svg><foreignObject><script></svg><i x></script></foreignObject></svg>|<i x>',
  '|<svg><foreignObject><p>a<p x>b</p></foreignObject></svg>|<i x>',
  '<math><mi><style></math><i x></style></mi></math>|<i x>',
  '<math><mi><mglyph><style></math>|<i x>',
  '<math><annotation-xml encoding="TEXT/html"><xmp></math><i x></xmp></math>|<i x>',
  '<math><annotation-xml><xmp></math>|<i x>',
  '<template><template></template><i x></svg><i x></template>|<i x>',
  '|<select><option x></select>|<i x>',
  '<select><input>|<i x>',
  '<table>|<colgroup><col><col x></colgroup>|<tr x>',
  '<table>|<col><col x><tbody>|<tr x>',
  '<i>|<i x><i x="',
])('%s', (expected) => {
  const html = expected.replaceAll('|', '');
  for (let size = 1; size <= html.length; size++) expect(scan(html, size)).toBe(expected);
});

test('a finished part of a page is not held back', () => {
  const html = '<p>a - b<!--$--><svg><g/></svg><script>a<b--</script><!--/$--><!-- open';
  expect(createScanner(() => '')(html)).toBe(html);
});

test.each([
  ['a value', '<a b="', 'c>'],
  ['attributes', '<a ', 'b=c '],
  ['a name', '<a', 'b'],
  ['a comment', '<!--', '-'],
  ['a script', '<script><!--<script>', '<-'],
  ['a deep tree', '<svg>', '<g></a>'],
])('the characters searched in %s grow with its length', (_, start, unit) => {
  const html = start + unit.repeat(2000);
  const { exec } = RegExp.prototype;
  let searched = 0;
  RegExp.prototype.exec = function (text) {
    searched += text.length;
    return exec.call(this, text);
  };
  try {
    scan(html, 16);
  } finally {
    RegExp.prototype.exec = exec;
  }
  expect(searched).toBeGreaterThanOrEqual(html.length);
  expect(searched).toBeLessThan(html.length * 40);
});
