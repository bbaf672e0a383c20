import { build, mergeConfig, type Plugin, type Rolldown } from 'vite';
import { ownScripts, page } from './scripts/bundles.ts';

/** These exist only as built scripts, so `npm run dev` builds them whenever they are asked for. */
const scriptsOnDemand: Plugin = {
  name: 'scripts-on-demand',
  configureServer({ middlewares }) {
    for (const [name, bundle] of Object.entries(ownScripts))
      middlewares.use(`/${name}`, (_, response, next) => {
        build(mergeConfig(bundle, { configFile: false, build: { write: false } })).then((built) => {
          response.setHeader('Content-Type', 'text/javascript');
          response.end((built as Rolldown.RolldownOutput).output[0].code);
        }, next);
      });
  },
};

export default mergeConfig(page, { plugins: [scriptsOnDemand] });
