#version 330 core
// One of SOLID, CUTOUT, HATCHED and TRANSLUCENT is defined; so are FOGGED and PLANES where they apply.

layout(location = 0) in vec3 position;
layout(location = 1) in vec2 uv;
layout(location = 2) in vec4 light;        // own blue, green and red; then the share of the sky
layout(location = 3) in vec4 tint;         // blue, green, red, alpha
layout(location = 4) in vec4 nextEdge;     // toward the next corner; w is the low seven bits of the layer
layout(location = 5) in vec4 previousEdge; // toward the previous corner; w is the rest of the layer

uniform mat4 projection;
uniform vec3 origin; // of the mesh, relative to the camera
uniform vec2 halfSize;
uniform vec4 daylight;

out vec2 texCoord;
out vec3 color;
flat out vec2 layerAndAlpha;

#ifdef FOGGED
out vec3 fromEye;
#endif

#ifdef PLANES
uniform vec4 planes[PLANES];
out float gl_ClipDistance[PLANES];
#endif

// Rasterisers snap corners to 1/256 pixel, which moves an edge by up to 1/362 and opens cracks at T-junctions.
const float GROWTH_PIXELS = 1.0 / 360.0;
// Seen edge-on, a quad would have to grow without end. This bounds a corner's move, as a share of its depth.
const float MAX_GROWTH = 1.0 / 256.0;

// Moves a corner within its quad's plane, so that both of its edges move outward on the screen.
vec4 grown(vec4 corner) {
    vec4 next = projection * vec4(nextEdge.xyz / 127.0, 0.0);
    vec4 previous = projection * vec4(previousEdge.xyz / 127.0, 0.0);
    vec3 nextLine = cross(corner.xyw, next.xyw);
    vec3 previousLine = cross(corner.xyw, previous.xyw);
    vec2 lengths = vec2(length(previousLine.xy / halfSize), length(nextLine.xy / halfSize));
    float spread = max(abs(dot(nextLine, previous.xyw)), 1e-30);
    vec2 moves = min(GROWTH_PIXELS * lengths / spread, MAX_GROWTH);
    vec4 move = moves.x * next + moves.y * previous;
    // With its w as it was, a far corner's move does not drag the texture under the near end of the quad.
    return (corner - move * corner.w) / (1.0 - move.w);
}

void main() {
    vec4 point = vec4(origin + position, 1.0);
#ifdef SOLID
    gl_Position = grown(projection * point);
#else
    gl_Position = projection * point; // an overlap would blend twice, and a crack is lost among a cutout's holes
#endif
    texCoord = uv;
    color = tint.bgr * max(light.bgr, light.a * daylight.rgb);
    layerAndAlpha = vec2(nextEdge.w + 128.0 * previousEdge.w, tint.a);
#ifdef FOGGED
    fromEye = point.xyz;
#endif
#ifdef PLANES
    for (int i = 0; i < PLANES; i++) {
        gl_ClipDistance[i] = dot(planes[i], point);
    }
#endif
}
