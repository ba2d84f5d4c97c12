import { createEngine } from 'atomsheet';
import { createStyleStream } from 'atomsheet/server';
import { createStylePlugin } from 'atomsheet/vue';
import { createSSRApp } from 'vue';
import { renderToWebStream } from 'vue/server-renderer';
import { themeSwitch } from '../../gallery/system';
import App from './App.vue';

export const themeScript = themeSwitch.script;

/** The request's engine sends any rule that the CSS file lacks. In a development build, that is all. */
export function render(): ReadableStream<Uint8Array> {
  const engine = createEngine();
  const app = createSSRApp(App).use(createStylePlugin({ engine }));
  return renderToWebStream(app).pipeThrough(createStyleStream(engine));
}
