// All points within a radius of a triangle, with an edge one pixel wide.
uniform float pixelRatio;
varying vec2 point;
flat varying vec4 ab;
flat varying vec3 cr;
flat varying vec3 ink;

// The distance to an edge, and the side of it that the point is on.
vec2 fromEdge(vec2 a, vec2 b) {
  vec2 edge = b - a;
  vec2 offset = point - a;
  float along = clamp(dot(offset, edge) / max(dot(edge, edge), 1e-9), 0.0, 1.0);
  return vec2(length(offset - along * edge), sign(edge.x * offset.y - edge.y * offset.x));
}

void main() {
  vec2 first = fromEdge(ab.xy, ab.zw);
  vec2 second = fromEdge(ab.zw, cr.xy);
  vec2 third = fromEdge(cr.xy, ab.xy);
  float nearest = min(first.x, min(second.x, third.x));
  bool inside = abs(first.y + second.y + third.y) == 3.0;
  float gap = (inside ? -nearest : nearest) - cr.z;
  gl_FragColor = vec4(ink, clamp(0.5 - pixelRatio * gap, 0.0, 1.0));
}
