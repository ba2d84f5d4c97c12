/* global document, getComputedStyle, requestAnimationFrame */
// The timed work. It is bundled with one contender, and each task runs in a process or page of its own.
import * as contender from 'contender';
import { createElement as h } from 'react';
import { SIZES, TONES } from '../work.js';

const selectionAt = (index) => ({ size: SIZES[index % 3], tone: TONES[Math.floor(index / 3) % 3] });

function elementsOf(components, count, shift = 0) {
  return Array.from({ length: count }, (_, index) =>
    h(components[index % components.length], { key: index, ...selectionAt(index + shift) }),
  );
}

const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];

function time(action) {
  const start = performance.now();
  action();
  return performance.now() - start;
}

/** The median time of an action once the compiler has settled. */
function timeWarm(action) {
  for (const start = performance.now(); performance.now() - start < 300;) action();
  const times = [];
  for (const start = performance.now(); performance.now() - start < 300 || times.length < 9;)
    times.push(time(action));
  return median(times);
}

function heapMegabytes() {
  globalThis.gc();
  return process.memoryUsage().heapUsed / 1e6;
}

/** A task gives its figures and what it made. This adds the megabytes that those things hold. */
function withMemory(task) {
  // Compiling the app's own source is part of loading it, and no work of a contender.
  contender.define(true);
  const before = heapMegabytes();
  const { kept, ...figures } = task();
  const memory = heapMegabytes() - before;
  return kept && { ...figures, memory };
}

/** Milliseconds to define every component and use it once. */
export const cold = () =>
  withMemory(() => {
    let kept;
    const milliseconds = time(() => {
      kept = contender
        .define()
        .map((styles, index) => [styles, contender.classesFor(styles)(selectionAt(index))]);
    });
    return { cold: milliseconds, kept };
  });

function timeCalls(name, selectionFor) {
  return withMemory(() => {
    const calls = contender.define().map(contender.classesFor);
    const CALLS = 9000;
    let length = 0;
    const milliseconds = timeWarm(() => {
      for (let index = 0; index < CALLS; index++)
        length += calls[index % calls.length](selectionFor(index)).length;
    });
    return { [name]: length && (milliseconds * 1e6) / CALLS, kept: calls };
  });
}

/** Nanoseconds for a repeated call with a fresh selection object. */
export const warm = () => timeCalls('warm', selectionAt);

export const responsive = () =>
  timeCalls('responsive', (index) => ({
    size: { '@initial': SIZES[index % 3], '@media (min-width: 900px)': SIZES[(index + 1) % 3] },
    tone: TONES[Math.floor(index / 3) % 3],
  }));

function createResponder(render, count) {
  const components = contender.define().map(contender.componentFor);
  return () =>
    contender.respond(render, h(contender.Root, { dark: false }, elementsOf(components, count)));
}

export function page({ renderToString }, count) {
  return createResponder(renderToString, count)();
}

/** Milliseconds for a response, which ends as bytes. */
export const request = ({ renderToString }, count) =>
  withMemory(() => {
    const respond = createResponder(renderToString, count);
    const milliseconds = timeWarm(() => {
      const { html, css } = respond();
      Buffer.byteLength(css + html);
    });
    return { request: milliseconds, kept: [respond, respond()] };
  });

/** Milliseconds for the same response with no React: a new engine, the calls and the CSS. */
export function engineAlone(_, count) {
  const sheets = contender.define();
  return {
    request: timeWarm(() => Buffer.byteLength(contender.respondAlone(sheets, count, selectionAt))),
  };
}

/** Milliseconds in a browser, each up to the end of style recalculation. */
export async function browser({ createRoot, flushSync }, count) {
  document.head.insertAdjacentHTML('beforeend', contender.STATIC_CSS ?? '');
  const components = contender.define().map(contender.componentFor);
  const times = { mount: [], update: [], theme: [] };
  let firstMount;

  for (let turn = 0; turn < 30; turn++) {
    const container = document.body.appendChild(document.createElement('main'));
    const root = createRoot(container);
    // Four steps on, both the size and the tone are different.
    const changed = elementsOf(components, count, 4);
    const steps = {
      mount: [false, elementsOf(components, count)],
      update: [false, changed],
      theme: [true, changed],
    };
    for (const [name, [dark, children]] of Object.entries(steps)) {
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      const milliseconds = time(() => {
        flushSync(() => root.render(h(contender.Root, { dark }, children)));
        return getComputedStyle(container.firstChild.lastChild).outlineColor;
      });
      firstMount ??= milliseconds;
      if (turn >= 10) times[name].push(milliseconds);
    }
    if (turn < 29) {
      root.unmount();
      container.remove();
    }
  }
  const [mount, update, theme] = Object.values(times).map(median);
  return { firstMount, mount, update, theme, browser: mount + update + theme };
}
