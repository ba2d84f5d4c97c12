// What the entries take from Next, which is too large to install for its types alone.
declare module 'next/navigation.js' {
  export function useServerInsertedHTML(callback: () => import('react').ReactNode): void;
}

declare module 'next/dist/server/app-render/work-async-storage.external.js' {
  export const workAsyncStorage: { getStore(): { readonly nonce?: string } | undefined };
}
