/** What a WebGL context runs on, and whether that is the CPU. */
export function rendererOf(context: WebGL2RenderingContext): { name: string; software: boolean } {
  // Chromium hides the name behind an extension, which Firefox has deprecated.
  const plain = String(context.getParameter(context.RENDERER));
  const debug = plain === 'WebKit WebGL' && context.getExtension('WEBGL_debug_renderer_info');
  const name = debug ? String(context.getParameter(debug.UNMASKED_RENDERER_WEBGL)) : plain;
  return { name, software: /swiftshader|llvmpipe|softpipe|software|basic render/i.test(name) };
}
