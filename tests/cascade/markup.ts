/** The HTML of scenes. `classesOf(call)` gives the class string of a styled node. */
export function toHtml(scenes, classesOf) {
  const write = ({ tag, attributes = {}, call, children = [] }) => {
    const classes = [attributes.class, call && classesOf(call)].filter(Boolean).join(' ');
    const written = Object.entries({ ...attributes, class: classes }).map(
      ([name, value]) => ` ${name}="${value.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`,
    );
    return `<${tag}${written.join('')}>${children.map(write).join('')}</${tag}>`;
  };
  return `<main id="page">${scenes.map(write).join('')}</main>`;
}
