export const look = (page, selector, ...names) =>
  page.$eval(selector, (node, list) => list.map((name) => getComputedStyle(node)[name]), names);

export const hydrated = (page, selector) =>
  page.waitForFunction(
    (query) =>
      Object.keys(document.querySelector(query) ?? {}).some((key) =>
        key.startsWith('__reactFiber'),
      ),
    selector,
  );
