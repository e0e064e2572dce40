#version 330 core
// GRADIENT_START and GRADIENT_RATE are those of the class Sky.

uniform mat3 rays;
uniform vec4 horizon;
uniform vec4 zenith;

out vec4 pixel;

void main() {
    float rise = normalize(rays * vec3(gl_FragCoord.xy, 1.0)).y;
    pixel = mix(horizon, zenith, clamp((rise - GRADIENT_START) * GRADIENT_RATE, 0.0, 1.0));
}
