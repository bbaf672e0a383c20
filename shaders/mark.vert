// Each mark is drawn on the rectangle around it. All its vertices carry the whole mark.
uniform vec2 size;
attribute vec4 firstCorners;
attribute vec3 lastCornerAndRadius;
attribute vec3 colour;
varying vec2 point;
flat varying vec4 ab;
flat varying vec3 cr;
flat varying vec3 ink;

void main() {
  point = position.xy;
  ab = firstCorners;
  cr = lastCornerAndRadius;
  ink = colour;
  gl_Position = vec4((2.0 * position.xy / size - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);
}
