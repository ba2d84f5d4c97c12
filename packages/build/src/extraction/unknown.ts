/** Stands for what only the app's bundler knows, such as an image's URL. The runtime adds such CSS. */
export const UNKNOWN = '__atomsheet_unknown__';
