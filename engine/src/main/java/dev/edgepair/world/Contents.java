package dev.edgepair.world;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a world holds. Immutable; any thread may use it.
 *
 * @param bounds the box about its blocks, if it has any
 * @param counts how many blocks there are of each name, the commonest first
 * @param dimensions those of a saved world, such as {@code minecraft:the_nether}, the open one first
 * @param leftOut what it holds that is not drawn, a phrase for each kind
 */
public record Contents(
        Optional<BlockBox> bounds, Map<String, Long> counts, List<String> dimensions, List<String> leftOut) {
    /** How many blocks are not air. */
    public long blocks() {
        return counts.values().stream().mapToLong(Long::longValue).sum();
    }
}
