export const SURFACE_VERTEX = /* glsl */ `
  attribute vec3 paint;
  varying vec3 vPaint;
  varying vec3 vNormal;
  void main() {
    vPaint = paint;
    #ifdef INDEXED
      vNormal = mat3(modelViewMatrix) * position;
    #else
      vNormal = mat3(modelViewMatrix) * normal;
    #endif
    gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
  }
`;

const GLOBE_SHADE = /* glsl */ `
  float globeShade(vec3 normal) {
    return 0.87 + 0.13 * smoothstep(-0.35, 0.9, dot(normal, normalize(vec3(-0.35, 0.45, 0.82))));
  }
`;

const RELIEF_SHADE = /* glsl */ `
  float reliefShade(vec3 normal) {
    float lit = 0.66 + 0.4 * dot(normal, normalize(vec3(-0.45, 0.65, 0.6))) + 0.08 * normal.z;
    return max(lit, 0.56 + 0.1 * normal.z);
  }
`;

export const CONTOURED_VERTEX = /* glsl */ `
  attribute vec3 paint;
  attribute float value;
  varying vec3 vPaint;
  varying vec3 vAt;
  varying float vValue;
  void main() {
    vPaint = paint;
    vValue = value;
    vAt = mat3(modelViewMatrix) * position;
    gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
  }
`;

export const CONTOURED_FRAGMENT = /* glsl */ `
  uniform float pixel;
  uniform float front;
  uniform float spacing;
  uniform vec3 bare;
  uniform vec3 stroke;
  varying vec3 vPaint;
  varying vec3 vAt;
  varying float vValue;
  ${RELIEF_SHADE}
  void main() {
    float slope = max(length(vec2(dFdx(vValue), dFdy(vValue))), 1e-9);
    float toContour = abs(fract(vValue / spacing + 0.5) - 0.5) * spacing / slope;
    float contour = vValue > 0.5 * spacing ? clamp(0.6 * pixel + 0.5 - toContour, 0.0, 1.0) : 0.0;
    vec3 colour = vValue < front ? mix(vPaint, stroke, 0.45 * contour) : bare;
    colour *= reliefShade(normalize(cross(dFdx(vAt), dFdy(vAt))));
    gl_FragColor = vec4(mix(colour, stroke, clamp(1.8 * pixel + 0.5 - abs(vValue - front) / slope, 0.0, 1.0)), 1.0);
  }
`;

export const SURFACE_FRAGMENT = /* glsl */ `
  uniform float opacity;
  uniform float ghost;
  uniform float pixel;
  varying vec3 vPaint;
  varying vec3 vNormal;
  ${GLOBE_SHADE}
  ${RELIEF_SHADE}
  void main() {
    #ifdef INDEXED
      // Here it is the place in view, whose slopes give the triangle's normal.
      vec3 normal = normalize(cross(normalize(dFdx(vNormal)), normalize(dFdy(vNormal))));
    #else
      vec3 normal = normalize(vNormal);
    #endif
    float alpha = opacity;
    float shade = 1.0;
    #ifdef ON_GLOBE
      if (normal.z < 0.0) alpha *= ghost;
      else shade = globeShade(normal);
    #endif
    #ifdef SHADED
      if (normal.z < 0.0) normal = -normal;
      shade = 0.79 + 0.25 * (0.5 + 0.5 * dot(normal, normalize(vec3(-0.45, 0.65, 0.6))));
    #endif
    #ifdef RELIEF
      shade = reliefShade(normal);
    #endif
    #ifdef HATCHED
      float stripe = abs(fract((gl_FragCoord.x + gl_FragCoord.y) / (9.0 * pixel)) - 0.5);
      alpha *= mix(1.0, 0.22, smoothstep(0.12, 0.22, stripe));
    #endif
    gl_FragColor = vec4(vPaint * shade, alpha);
  }
`;

/** A disc through the sphere's centre that faces the viewer: exactly the far side lies behind it. */
export const GLOBE_VERTEX = /* glsl */ `
  varying vec2 vAt;
  void main() {
    vAt = position.xy;
    gl_Position = projectionMatrix * (modelViewMatrix * vec4(0.0, 0.0, 0.0, 1.0) + vec4(position.xy, 0.0, 0.0));
  }
`;

export const GLOBE_FRAGMENT = /* glsl */ `
  uniform vec3 paint;
  uniform vec3 rim;
  uniform float pixel;
  varying vec2 vAt;
  ${GLOBE_SHADE}
  void main() {
    float radius = length(vAt);
    float outside = (radius - 1.0) / length(vec2(dFdx(radius), dFdy(radius)));
    float alpha = clamp(1.5 * pixel + 0.5 - outside, 0.0, 1.0);
    if (alpha == 0.0) discard;
    vec3 inner = paint * globeShade(vec3(vAt, sqrt(max(0.0, 1.0 - radius * radius))));
    gl_FragColor = vec4(mix(inner, rim, clamp(outside + 0.5, 0.0, 1.0)), alpha);
  }
`;

/** A dot is drawn nearer by its own size, so that the surface that it lies on does not cut it. */
export const DOT_VERTEX = /* glsl */ `
  uniform float size;
  uniform float pixel;
  uniform float worldPixel;
  attribute vec3 paint;
  varying vec3 vPaint;
  void main() {
    vPaint = paint;
    gl_PointSize = (size + 4.0) * pixel;
    gl_Position = projectionMatrix * (modelViewMatrix * vec4(position, 1.0) + vec4(0.0, 0.0, 1.5 * size * worldPixel, 0.0));
  }
`;

export const DOT_FRAGMENT = /* glsl */ `
  uniform float size;
  uniform float pixel;
  uniform float opacity;
  uniform vec3 halo;
  varying vec3 vPaint;
  void main() {
    vec2 at = abs(gl_PointCoord - 0.5) * (size + 4.0);
    float radius = 0.5 * size;
    float haloWidth = min(1.3, 0.14 * size);
    #if SYMBOL == 0
      float outside = length(at) - radius;
    #elif SYMBOL == 1
      float outside = abs(length(at) - radius + 1.3) - 1.3;
      haloWidth = 0.0;
    #elif SYMBOL == 2
      float outside = (at.x + at.y - radius) * 0.7071;
    #else
      float outside = max(abs(at.x - at.y) * 0.7071 - 0.11 * size, (at.x + at.y) * 0.7071 - radius);
    #endif
    float alpha = clamp((haloWidth - outside) * pixel + 0.5, 0.0, 1.0);
    float inner = haloWidth > 0.0 ? clamp(0.5 - outside * pixel, 0.0, 1.0) : 1.0;
    gl_FragColor = vec4(mix(halo, vPaint, inner), alpha * opacity);
  }
`;
