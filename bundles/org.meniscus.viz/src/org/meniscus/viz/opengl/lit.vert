layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec3 colour;
uniform mat4 projection;
uniform vec3 eye;
out vec3 facing;
out vec3 sight;
out vec3 paint;

void main() {
  facing = normal;
  sight = normalize(eye - position);
  paint = colour;
  gl_Position = projection * vec4(position, 1.0);
}
