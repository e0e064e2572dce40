package dev.edgepair.internal.mesh;

import dev.edgepair.render.Quads;

/**
 * A meshed section. Positions are relative to its lowest corner.
 *
 * @param y the section's number in its column
 * @param fingerprint of the blocks and light that it was made from
 */
public record SectionMesh(int y, Quads quads, Sightlines sightlines, long fingerprint) {}
