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

out vec4 pixel;

void main() {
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
#ifdef FOGGED
    lit = mix(lit, fogColor.rgb, clamp(length(fromEye) * fogRamp.x + fogRamp.y, 0.0, 1.0));
#endif
#ifdef TRANSLUCENT
    pixel = vec4(lit, 1.0) * (texel.a * layerAndAlpha.y);
#else
    pixel = vec4(lit, 1.0);
#endif
}
