// happy-dom misreads a combinator inside `:is()`, `:where()` and `:not()`, which levels and theme
// guards use. So the structure of a selector is followed here, and the DOM tests its simple parts.
import { pseudoElementIn, specificityOf } from '@atomsheet/core/parser';
import { keywordOf, print, splitList, type Token, trim } from '@atomsheet/core/syntax';

/** An element, as the rules of one document or shadow root see it. */
export interface Subject {
  readonly element: Element;
  readonly classes: ReadonlySet<string>;
  /** The host of that shadow root, which only `:host` selects. */
  readonly host: Element | undefined;
}

type Test = (subject: Subject) => boolean;

export interface Matcher {
  readonly specificity: number;
  readonly matches: Test;
}

export function subjectOf(element: Element, host: Element | undefined): Subject {
  return { element, classes: new Set(element.classList), host };
}

/** The element above another, which at the top of a shadow root is its host. */
export function parentOf(element: Element): Element | undefined {
  return element.parentElement ?? (element.parentNode as ShadowRoot).host;
}

function simpleTest(tokens: readonly Token[]): Test {
  const text = print(tokens);
  const last = tokens.at(-1)!;
  const name = tokens[0]!.text === ':' ? keywordOf(last) : '';

  if (name === 'host') return ({ element, host }) => element === host;
  if (['is(', 'where(', 'not(', 'host('].includes(name)) {
    const tests = splitList(last.children!).map(trim).map(complexTest);
    const any: Test = (subject) => tests.some((test) => test(subject));
    if (name === 'not(') return (subject) => subject.element !== subject.host && !any(subject);
    if (name !== 'host(') return any;
    return ({ element, host }) => element === host && any(subjectOf(element, undefined));
  }

  let test: Test = ({ element }) => element.matches(text);
  if (text === `.${last.text}` && !text.includes('\\')) {
    test = ({ classes }) => classes.has(last.text);
  } else if (tokens[0]!.type === 'ident') {
    test = ({ element }) => element.localName.toLowerCase() === keywordOf(last);
  }
  return (subject) => subject.element !== subject.host && test(subject);
}

function compoundTest(tokens: readonly Token[]): Test {
  const parts: Token[][] = [];
  tokens.forEach((token, index) => {
    if (['.', ':'].includes(tokens[index - 1]?.text ?? '')) parts.at(-1)!.push(token);
    else parts.push([token]);
  });
  const tests = parts.map(simpleTest);
  return (subject) => tests.length > 0 && tests.every((test) => test(subject));
}

function isCombinator({ type, text }: Token): boolean {
  return type === 'space' || text === '>' || text === '+' || text === '~';
}

function complexTest(tokens: readonly Token[]): Test {
  const start = tokens.findLastIndex(isCombinator) + 1;
  const own = compoundTest(tokens.slice(start));
  if (!start) return own;

  const end = tokens.slice(0, start).findLastIndex((token) => !isCombinator(token)) + 1;
  const before = complexTest(tokens.slice(0, end));
  const combinator = print(tokens.slice(end, start)).trim();
  const isSibling = combinator === '+' || combinator === '~';
  const isAdjacent = combinator === '+' || combinator === '>';

  function isReached({ element, host }: Subject): boolean {
    const next = isSibling ? element.previousElementSibling : parentOf(element);
    if (!next || element === host) return false;
    const subject = subjectOf(next, host);
    return before(subject) || (!isAdjacent && isReached(subject));
  }
  return (subject) => own(subject) && isReached(subject);
}

function createMatcher(tokens: readonly Token[]): Matcher {
  const test = complexTest(tokens);
  return {
    specificity: specificityOf(tokens),
    matches(subject) {
      try {
        return test(subject);
      } catch {
        // A browser, too, skips a selector that it does not know.
        return false;
      }
    },
  };
}

/** The selectors of a list that style elements, and not pseudo-elements. */
export function matchersOf(list: readonly Token[]): Matcher[] {
  return splitList(list)
    .map(trim)
    .filter((tokens) => pseudoElementIn(tokens) < 0)
    .map(createMatcher);
}
