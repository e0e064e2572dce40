#version 330 core
// One of SOLID, CUTOUT, HATCHED and TRANSLUCENT is defined; so is each of Variant's features that applies.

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

#ifdef CUT
uniform vec4 planes[MAX_PLANES];
out float gl_ClipDistance[MAX_PLANES];
#endif

#ifdef POSED
uniform mat3 transform;
uniform mat3 normalTransform;
uniform vec4 drawLight; // red, green, blue; then the share of the sky
uniform vec4 drawTint;
#endif

#ifdef OWN_DEPTH
uniform vec4 depthRow; // the row of the projection that clip control would have given z
out float clipDepth;
#endif

#ifdef PICKING
flat out int quad;
#endif

#ifdef SUNLIT
layout(location = 6) in vec4 meanPlane; // the quad's unit normal, and its distance along that
layout(location = 7) in vec2 build;     // how far a twisted quad's corners leave that plane; 1 if it is two-sided

uniform mat3 sunAxes;

out vec2 onMap;
out vec2 fillAndReach;
flat out vec4 litPlane;
flat out float catches;

void faceTheSun() {
    vec3 normal = meanPlane.xyz;
#ifdef POSED
    normal = normalTransform * normal;
#endif
    float scale = 1.0 / max(length(normal), 1e-30);
    litPlane = vec4(sunAxes * normal, dot(normal, origin) + meanPlane.w) * scale;
    litPlane *= build.y > 0.0 && litPlane.z < 0.0 ? -1.0 : 1.0;
    litPlane.w += build.x * scale;
    float cosine = max(litPlane.z, build.y * THIN);
    catches = cosine * (2.0 - cosine);
}
#endif

vec3 along(vec3 edge) {
#ifdef POSED
    vec3 moved = transform * edge;
    return moved / max(length(moved), 1e-30);
#else
    return edge / 127.0;
#endif
}

// Rasterisers snap corners to 1/256 pixel, which moves an edge by up to 1/362 and opens cracks at T-junctions.
const float GROWTH_PIXELS = 1.0 / 360.0;
// Seen edge-on, a quad would have to grow without end. This bounds a corner's move, as a share of its depth.
const float MAX_GROWTH = 1.0 / 256.0;

// Moves a corner within its quad's plane, so that both of its edges move outward on the screen.
vec4 grown(vec4 corner) {
    vec4 next = projection * vec4(along(nextEdge.xyz), 0.0);
    vec4 previous = projection * vec4(along(previousEdge.xyz), 0.0);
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
#ifdef POSED
    vec4 point = vec4(origin + transform * position, 1.0);
    vec3 own = max(light.bgr, light.a * drawLight.rgb);
    vec3 day = light.a * drawLight.a * daylight.rgb;
    vec4 paint = tint.bgra * drawTint;
#else
    vec4 point = vec4(origin + position, 1.0);
    vec3 own = light.bgr;
    vec3 day = light.a * daylight.rgb;
    vec4 paint = tint.bgra;
#endif
#ifdef SOLID
    gl_Position = grown(projection * point);
#else
    gl_Position = projection * point; // an overlap would blend twice, and a crack is lost among a cutout's holes
#endif
    texCoord = uv;
    color = paint.rgb * max(own, day);
    layerAndAlpha = vec2(nextEdge.w + 128.0 * previousEdge.w, paint.a);
#ifdef FOGGED
    fromEye = point.xyz;
#endif
#ifdef OWN_DEPTH
    clipDepth = dot(depthRow, point);
#endif
#ifdef PICKING
    quad = gl_VertexID / 4;
#endif
#ifdef SUNLIT
    onMap = (sunAxes * point.xyz).xy;
    vec3 ratios = own / (day + 4e-6);
    float ratio = max(ratios.r, max(ratios.g, ratios.b));
    fillAndReach = clamp(vec2((ratio - FILL_START) / (1.0 - FILL_START), 2.0 - ratio), 0.0, 1.0);
    faceTheSun();
#endif
#ifdef CUT
    for (int i = 0; i < MAX_PLANES; i++) {
        float kept = dot(planes[i], point);
        gl_ClipDistance[i] = kept > -THICKNESS ? max(kept, 0.0) : kept;
    }
#endif
}
