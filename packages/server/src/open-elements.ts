// The HTML parser's stack of open elements, as far as it decides how the next characters are read
// and whether a style element can stand there.
import { attributeOf, type Tag } from './tokenizer';

const oneOf = (names: string): RegExp => new RegExp(`^(?:${names.replaceAll(' ', '|')})$`);

/** These have no content, or an end tag that closes nothing. */
const NEVER_OPEN = oneOf(
  'area base basefont bgsound br col embed frame hr image img input keygen link meta param ' +
    'source track wbr html head body',
);

/** These end the SVG or MathML that they stand in. */
const ONLY_HTML = oneOf(
  'b big blockquote body /?br center code dd div dl dt em embed h[1-6] head hr i img li listing ' +
    'menu meta nobr ol /?p pre ruby s small span strong strike sub sup table tt u ul var',
);

/** An end tag inside one of these closes nothing outside it, unless it is that of a table's part. */
const SCOPE = oneOf('applet caption marquee object select table td template th');
const TABLE_PART = oneOf('caption table tbody td tfoot th thead tr');

/** Only the end tag of another block, a scope or a formatting element reaches outside a block. */
const BLOCK = oneOf(
  'address article aside blockquote center d[dlt] details dialog div fieldset figcaption figure ' +
    'footer form h[1-6r] header hgroup li main menu nav [ou]l p pre search section summary table',
);
const FORMATTING = oneOf('a b big code em font i nobr s small strike strong tt u');

/** For an element whose end tag may be left out, the start tags that close it. */
const CLOSED_BY = new Map([
  ['p', BLOCK],
  ['li', oneOf('li')],
  ['dd', oneOf('dd dt')],
  ['dt', oneOf('dd dt')],
  ['colgroup', /^(?!(?:col|template)$)/],
]);

const SVG_WITH_HTML = oneOf('foreignobject desc title');
const MATH_WITH_TEXT = oneOf('mi mo mn ms mtext');

/** In these, a style element would be misread, or would end the element. */
const SEALED = oneOf('svg math select colgroup');

type Namespace = 'html' | 'svg' | 'math';

interface OpenElement {
  readonly name: string;
  readonly namespace: Namespace;
  /** Whether the start tags in it are those of HTML. */
  readonly holdsHtml: boolean;
  /** The depths of the nearest HTML element, block, scope and template, which may be this element. */
  readonly htmlDepth: number;
  readonly blockDepth: number;
  readonly scopeDepth: number;
  readonly templateDepth: number;
  readonly isSealed: boolean;
}

const DOCUMENT: OpenElement = {
  name: '',
  namespace: 'html',
  holdsHtml: true,
  htmlDepth: 0,
  blockDepth: 0,
  scopeDepth: 0,
  templateDepth: 0,
  isSealed: false,
};

function holdsHtml(tag: Tag, namespace: Namespace): boolean {
  if (namespace === 'html') return true;
  if (namespace === 'svg') return SVG_WITH_HTML.test(tag.name);
  if (tag.name !== 'annotation-xml') return MATH_WITH_TEXT.test(tag.name);
  return /^(?:text\/html|application\/xhtml\+xml)$/i.test(attributeOf(tag, 'encoding') ?? '');
}

function isOnlyHtml(tag: Tag): boolean {
  if (tag.name !== 'font') return ONLY_HTML.test(tag.name);
  return ['color', 'face', 'size'].some((name) => attributeOf(tag, name) !== undefined);
}

function namespaceOf({ name }: Tag, parent: OpenElement): Namespace {
  const staysMath = MATH_WITH_TEXT.test(parent.name) && /^m(?:glyph|alignmark)$/.test(name);
  const isAsHtml = parent.holdsHtml
    ? !staysMath
    : name === 'svg' && parent.name === 'annotation-xml';
  if (!isAsHtml) return parent.namespace;
  return name === 'svg' || name === 'math' ? name : 'html';
}

/** The least depth at which an end tag can close an HTML element. */
function reachOf(name: string, from: OpenElement): number {
  if (name === 'template' || TABLE_PART.test(name)) return from.templateDepth;
  const leavesBlock =
    name === 'button' || [BLOCK, SCOPE, FORMATTING].some((kind) => kind.test(name));
  return leavesBlock ? from.scopeDepth : from.blockDepth;
}

export interface OpenElements {
  /** The innermost. */
  current(): OpenElement;
  read(tag: Tag): void;
}

/** Follows the tags of a page. Each takes constant time on average, however deep the tree is. */
export function createOpenElements(): OpenElements {
  const stack = [DOCUMENT];
  /** For each name, the depths at which it is open. */
  const depths = { html: new Map<string, number[]>(), foreign: new Map<string, number[]>() };
  const depthsIn = (namespace: Namespace) => depths[namespace === 'html' ? 'html' : 'foreign'];
  const current = (): OpenElement => stack.at(-1)!;

  function push(name: string, namespace: Namespace, hasHtml: boolean): void {
    const parent = current();
    const depth = stack.length;
    const isHtml = namespace === 'html';
    const isScope = isHtml ? SCOPE.test(name) : hasHtml || name === 'annotation-xml';
    stack.push({
      name,
      namespace,
      holdsHtml: hasHtml,
      htmlDepth: isHtml ? depth : parent.htmlDepth,
      blockDepth: isScope || (isHtml && BLOCK.test(name)) ? depth : parent.blockDepth,
      scopeDepth: isScope ? depth : parent.scopeDepth,
      templateDepth: isHtml && name === 'template' ? depth : parent.templateDepth,
      isSealed: parent.isSealed || (!parent.templateDepth && SEALED.test(name)),
    });
    const byName = depthsIn(namespace);
    if (!byName.get(name)?.push(depth)) byName.set(name, [depth]);
  }

  function pop(): void {
    const { name, namespace } = stack.pop()!;
    depthsIn(namespace).get(name)!.pop();
  }

  /** Closes the nearest element of a name, unless it lies outside `limit`. */
  function closeWithin(limit: number, found: number[] | undefined): boolean {
    const depth = found?.at(-1);
    if (!depth || depth < limit) return false;
    while (stack.length > depth) pop();
    return true;
  }

  function close(name: string): boolean {
    return (
      closeWithin(current().htmlDepth, depths.foreign.get(name)) ||
      closeWithin(reachOf(name, current()), depths.html.get(name))
    );
  }

  function open(tag: Tag): void {
    const { name } = tag;
    while (current().namespace === 'html' && CLOSED_BY.get(current().name)?.test(name)) pop();
    const namespace = namespaceOf(tag, current());
    if (namespace !== 'html') {
      if (!tag.isSelfClosing) push(name, namespace, holdsHtml(tag, namespace));
      return;
    }
    const endsSelect = (name === 'select' || name === 'input') && close('select');
    if (name === 'col' && /^(?:table|tbody|tfoot|thead|tr)$/.test(current().name)) {
      push('colgroup', 'html', true);
    }
    if (!endsSelect && !NEVER_OPEN.test(name)) push(name, 'html', true);
  }

  return {
    current,
    read(tag) {
      if (!current().holdsHtml && isOnlyHtml(tag)) while (!current().holdsHtml) pop();
      if (tag.name.startsWith('/')) close(tag.name.slice(1));
      else open(tag);
    },
  };
}
