package dev.edgepair.world;

import dev.edgepair.internal.level.EditLog;
import dev.edgepair.internal.level.EditSet;
import java.util.function.Consumer;

/** The blocks that were set in a world, which is all that a save needs beside its source. Immutable; any thread may use it. */
public final class Edits {
    public static final Edits NONE = new Edits(EditSet.NONE);

    final EditSet set;

    Edits(EditSet set) {
        this.set = set;
    }

    /** The edits that {@code maker} makes, such as those that it reads from a file. */
    public static Edits of(Consumer<BlockSetter> maker) {
        var log = new EditLog(EditSet.NONE);
        maker.accept((x, y, z, block) -> log.fill(new BlockBox(x, y, z, x, y, z).buildable(), block.state));
        return new Edits(log.snapshot());
    }

    public boolean isEmpty() {
        return set.isEmpty();
    }

    /** Sets each edited block in {@code target}, in an order that depends only on the edits. */
    public void forEach(BlockSetter target) {
        set.forEach((x, y, z, state) -> target.set(x, y, z, Block.of(state)));
    }
}
