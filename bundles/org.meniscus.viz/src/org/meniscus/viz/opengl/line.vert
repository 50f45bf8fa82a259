layout(location = 0) in vec3 position;
layout(location = 1) in vec3 otherEnd;
layout(location = 2) in vec3 side;
uniform mat4 projection;
// A small step towards the eye, so that the surface on which the line lies does not hide it.
uniform vec3 lift;
// The width and height of the picture and the width of the line, in pixels.
uniform vec3 picture;

void main() {
  vec4 here = projection * vec4(position + lift, 1.0);
  vec4 there = projection * vec4(otherEnd, 1.0);
  vec2 along = (there.xy / there.w - here.xy / here.w) * picture.xy;
  along /= max(length(along), 1e-9);
  here.xy += side.x * vec2(-along.y, along.x) * picture.z / picture.xy * here.w;
  gl_Position = here;
}
