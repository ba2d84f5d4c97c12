import { atomNamesIn } from '@atomsheet/core/internal';
import { getCurrentInstance, normalizeClass, onMounted } from 'vue';

const seenByInstance = /* @__PURE__ */ new WeakMap<object, Set<string>>();

/**
 * Vue only appends a parent's `class`, which leaves the winner to chance. This warns if the current
 * component mounts without giving it to `cx`. It gives the function that notes each call's classes.
 */
export function checkMerging(): (classNames: string) => void {
  const instance = getCurrentInstance();
  if (!instance) return () => {};

  const seen = seenByInstance.get(instance) ?? new Set<string>();
  if (!seenByInstance.has(instance)) {
    seenByInstance.set(instance, seen);
    onMounted(() => {
      const given = normalizeClass(instance.attrs.class);
      if (!atomNamesIn(given) || [...seen].some((each) => each.includes(given))) return;
      console.warn(
        `Atomsheet: ${instance.type.__name ?? instance.type.name ?? 'a component'} does not merge ` +
          "its parent's class, which may lose. Write cx(props, 'button', [$attrs.class]).",
      );
    });
  }
  return (classNames) => void (instance.isMounted || seen.add(classNames));
}
