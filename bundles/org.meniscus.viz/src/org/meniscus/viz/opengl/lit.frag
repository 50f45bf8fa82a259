in vec3 facing;
in vec3 sight;
in vec3 paint;
uniform vec3 light;
uniform float opacity;
uniform float ambient;
uniform float gloss;
out vec4 pixel;

void main() {
  // Both sides are lit, for thin shells and for the surface from below.
  vec3 n = normalize(facing);
  n = dot(n, sight) < 0.0 ? -n : n;
  float diffuse = min(1.0, max(dot(n, light), 0.0) + 0.25 * dot(n, sight));
  float highlight = gloss * pow(max(dot(n, normalize(light + sight)), 0.0), 48.0);
  // Water is more opaque at a grazing angle, which brings out its slopes.
  float grazing = 1.0 - dot(n, sight);
  float alpha = mix(opacity, 1.0, 2.0 * gloss * grazing * grazing * grazing);
  vec3 shade = min(paint * mix(ambient, 1.0, diffuse) + highlight, 1.0);
  pixel = vec4(shade.bgr * alpha, alpha);
}
