// The one thing that the entry takes from Next, which is too large to install for its types alone.
declare module 'next/navigation.js' {
  export function useServerInsertedHTML(callback: () => import('react').ReactNode): void;
}
