import { build, mergeConfig, type Plugin, type Rolldown } from 'vite';
import { embed, page } from './scripts/bundles.ts';

/** The embed is one built script, so `npm run dev` builds it whenever it is asked for. */
const embedOnDemand: Plugin = {
  name: 'embed-on-demand',
  configureServer({ middlewares }) {
    middlewares.use('/topoplay-embed.js', (_, response, next) => {
      build(mergeConfig(embed, { configFile: false, build: { write: false } })).then((built) => {
        response.setHeader('Content-Type', 'text/javascript');
        response.end((built as Rolldown.RolldownOutput).output[0].code);
      }, next);
    });
  },
};

export default mergeConfig(page, { plugins: [embedOnDemand] });
