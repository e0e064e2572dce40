#version 330 core
// The sun's part in a pixel, as the classes ShadowMap and Sunlight describe it. Their constants are defined.

uniform sampler2D heights;     // pages, side by side
uniform isamplerBuffer pages;  // where each lies in heights, as x + 65536 y; or -1
uniform vec3 levels[MAX_LEVELS];  // texels a block, and where the camera falls
uniform ivec3 sheets[MAX_LEVELS]; // columns, rows, and the first entry in pages
uniform int levelCount;
uniform float widthPerW;
uniform float cameraHeight;
uniform vec3 shade;
uniform vec3 sunlight;

in vec2 onMap;
in vec2 fillAndReach;
flat in vec4 litPlane;
flat in float catches;

// How much of a box lies in each of four texels.
vec4 overlaps(float start, float width) {
    vec4 reached = clamp(vec4(1.0, 2.0, 3.0, 4.0) - start, 0.0, width);
    return reached - vec4(0.0, reached.xyz);
}

float seenSun() {
    float width = max(LEAST_WIDTH, widthPerW / gl_FragCoord.w);
    int index = clamp(int(floor(log2(width * levels[0].x / 1.5))), 0, levelCount - 1);
    vec3 level = levels[index];
    ivec3 sheet = sheets[index];
    vec2 at = onMap * level.x + level.yz - 1.5;
    ivec2 first = ivec2(floor(at));
    ivec2 cell = first / STEP;
    if (min(first.x, first.y) < 0 || cell.x >= sheet.x || cell.y >= sheet.y) {
        return 1.0;
    }
    int page = texelFetch(pages, sheet.z + cell.y * sheet.x + cell.x).r;
    if (page < 0) {
        return 1.0;
    }
    ivec2 corner = ivec2(page & 0xFFFF, page >> 16) + (first & (STEP - 1));
    float texels = min(width * level.x, 3.0);
    vec2 start = at - vec2(first) + 1.5 - texels / 2.0;
    vec4 across = overlaps(start.x, texels);
    vec4 down = overlaps(start.y, texels);
    vec2 slope = litPlane.xy / level.x;
    float room = litPlane.w + BIAS / level.x + litPlane.z * cameraHeight - dot(slope, vec2(first) + 0.5 - level.yz);
    float seen = 0.0;
    for (int row = 0; row < 4; row++) {
        vec4 found = vec4(
            texelFetch(heights, corner + ivec2(0, row), 0).r,
            texelFetch(heights, corner + ivec2(1, row), 0).r,
            texelFetch(heights, corner + ivec2(2, row), 0).r,
            texelFetch(heights, corner + ivec2(3, row), 0).r);
        vec4 rooms = room - slope.y * float(row) - slope.x * vec4(0.0, 1.0, 2.0, 3.0);
        seen += down[row] * dot(across, step(litPlane.z * found, rooms));
    }
    return seen / (texels * texels);
}

vec3 sunlit(vec3 color) {
    float lit = catches * fillAndReach.y;
    if (lit > 0.0 && levelCount > 0) {
        lit *= seenSun();
    }
    vec3 gain = mix(mix(shade, vec3(1.0), fillAndReach.x), sunlight, lit);
    return color * gain / (1.0 + color * max(gain - 1.0, 0.0));
}
