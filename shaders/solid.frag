// A key light from the upper left, a fill from the right, and a gleam.
varying vec3 facing;
varying vec3 ink;

void main() {
  vec3 n = normalize(facing);
  float key = max(0.0, dot(n, vec3(-0.42, 0.68, 0.6)));
  float fill = max(0.0, dot(n, vec3(0.8, 0.0, 0.6)));
  float gleam = pow(max(0.0, dot(n, vec3(-0.235, 0.38, 0.895))), 24.0);
  gl_FragColor = vec4((0.42 + 0.62 * key + 0.2 * fill) * ink + 0.14 * gleam, 1.0);
}
