// Whether the page is served from the user's own computer or network, where others cannot reach it.
const PRIVATE_HOST =
  /^$|(^|\.)(localhost|local)$|^\[::1\]$|^(127|10|0|192\.168|172\.(1[6-9]|2\d|3[01]))\.[\d.]+$/;

export const IS_LOCAL = location.protocol === 'file:' || PRIVATE_HOST.test(location.hostname);
