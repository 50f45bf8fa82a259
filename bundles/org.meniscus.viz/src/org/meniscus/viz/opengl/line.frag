uniform vec3 colour;
uniform float opacity;
out vec4 pixel;

void main() {
  pixel = vec4(colour.bgr * opacity, opacity);
}
