// The repository around this app has a lock file too, which Next would take for the app's root.
export default { turbopack: { root: import.meta.dirname } };
