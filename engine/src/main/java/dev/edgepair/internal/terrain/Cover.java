package dev.edgepair.internal.terrain;

/** What covers the ground at a place. */
enum Cover {
    LAKE,
    BEACH,
    PLAINS,
    FOREST,
    DESERT,
    /** The spruce woods about a mountain's foot. */
    TAIGA,
    ROCK,
    SNOW
}
