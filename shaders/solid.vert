// A body in the domain's units, seen without perspective. The basis is right, up and towards the viewer.
uniform vec2 size;
uniform mat3 basis;
uniform vec2 origin;
uniform float scale;
uniform float depth;
attribute vec3 colour;
varying vec3 facing;
varying vec3 ink;

void main() {
  vec3 seen = basis * position;
  facing = basis * normal;
  ink = colour;
  vec2 point = origin + scale * vec2(seen.x, -seen.y);
  gl_Position = vec4((2.0 * point / size - 1.0) * vec2(1.0, -1.0), -0.6 * seen.z / depth, 1.0);
}
