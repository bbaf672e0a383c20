// Positions are in pixels from the top left of a picture of this size.
uniform vec2 size;
varying vec2 place;

void main() {
  place = uv;
  gl_Position = vec4((2.0 * position.xy / size - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);
}
