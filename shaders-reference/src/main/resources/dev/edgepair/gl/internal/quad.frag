#version 330 core
// See quad.vert for the variants.

uniform sampler2DArray textures;
uniform ivec2 cropCorner;
uniform vec4 fogColor;
uniform vec2 fogRamp; // the share of fog is distance * x + y

in vec2 texCoord;
in vec3 color;
flat in vec2 layerAndAlpha;

#ifdef FOGGED
in vec3 fromEye;
#endif

#ifdef FOG_INTO_SKY
uniform mat3 rays;
uniform vec4 zenith;
#endif

#ifdef OWN_DEPTH
uniform vec2 lift; // in pixels of depth slope, and as a share of the depth
in float clipDepth;
#endif

#ifdef SUNLIT
vec3 sunlit(vec3 color);
#endif

#ifdef PICKING
uniform int draw;
flat in int quad;
out ivec2 drawAndQuad;
#else
out vec4 pixel;
#endif

void main() {
#ifdef OWN_DEPTH
    // Without clip control the driver takes depth through -1 to 1, where a float near -1 has lost its low bits.
    float depth = clipDepth * gl_FragCoord.w;
    gl_FragDepth = depth + lift.x * max(abs(dFdx(depth)), abs(dFdy(depth))) + lift.y * depth;
#endif
#ifdef HATCHED
    ivec2 onScreen = ivec2(gl_FragCoord.xy) + cropCorner;
    vec4 texel = texelFetch(textures, ivec3(onScreen & (textureSize(textures, 0).xy - 1), layerAndAlpha.x), 0);
#else
    vec4 texel = texture(textures, vec3(texCoord, layerAndAlpha.x));
#endif
#if defined(CUTOUT) || defined(HATCHED)
    if (texel.a < 0.5) {
        discard;
    }
#endif
    vec3 lit = texel.rgb * color;
#ifdef SUNLIT
    lit = sunlit(lit);
#endif
#ifdef FOGGED
    vec3 fog = fogColor.rgb;
#ifdef FOG_INTO_SKY
    float rise = normalize(rays * vec3(gl_FragCoord.xy, 1.0)).y;
    fog = mix(fog, zenith.rgb, clamp((rise - GRADIENT_START) * GRADIENT_RATE, 0.0, 1.0));
#endif
    lit = mix(lit, fog, clamp(length(fromEye) * fogRamp.x + fogRamp.y, 0.0, 1.0));
#endif
#if defined(PICKING)
    drawAndQuad = ivec2(draw, quad);
#elif defined(TRANSLUCENT)
    pixel = vec4(lit, 1.0) * (texel.a * layerAndAlpha.y);
#else
    pixel = vec4(lit, 1.0);
#endif
}
