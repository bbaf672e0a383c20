import { serveSite } from '../../scripts/site.ts';

export default async function serve() {
  const site = await serveSite();
  process.env.TOPOPLAY_SITE = site.address;
  return site.stop;
}
