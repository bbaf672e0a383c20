// A raster's colour is the ink and its alpha the density. A crisp one is cut at its level, with an
// edge one pixel wide.
uniform sampler2D raster;
uniform float crispness;
uniform float level;
uniform float opacity;
uniform bool softRim;
varying vec2 place;

void main() {
  vec4 texel = texture2D(raster, place);
  float edge = clamp(0.5 + (texel.a - level * 254.0 / 255.0) / (fwidth(texel.a) + 1e-5), 0.0, 1.0);
  vec2 inside = min(place, 1.0 - place) / fwidth(place);
  float rim = softRim ? clamp(min(inside.x, inside.y), 0.0, 1.0) : 1.0;
  gl_FragColor = vec4(texel.rgb, opacity * rim * mix(texel.a, edge, crispness));
}
