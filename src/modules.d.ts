/** The compiled `src/kernels/`, in base 64. Made by `scripts/kernels-plugin.ts`. */
declare module 'virtual:kernels' {
  const base64: string;
  export default base64;
}
