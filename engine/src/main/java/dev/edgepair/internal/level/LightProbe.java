package dev.edgepair.internal.level;

import dev.edgepair.internal.light.LightField;
import dev.edgepair.internal.light.Neighbourhood;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.internal.world.Section;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells the light at single blocks. It floods a section at a time, and remembers the last few. Thread-safe. */
public final class LightProbe {
    private static final int REMEMBERED = 256;

    private record Place(ChunkPos chunk, int sectionY) {}

    private record Lit(Neighbourhood around, byte[] levels) {}

    private final LoadedWorld world;
    private final Map<Place, Lit> recent = new LinkedHashMap<>(16, 0.75f, true);
    private @Nullable LightField field;

    public LightProbe(LoadedWorld world) {
        this.world = world;
    }

    /** As {@link LightField#at} gives it. */
    public synchronized int at(int x, int y, int z) {
        var place = new Place(ChunkPos.ofBlock(x, z), y >> 4);
        Lit lit = recent.get(place);
        if (lit == null || !world.isCurrent(lit.around())) {
            lit = flood(place);
            recent.put(place, lit);
            if (recent.size() > REMEMBERED) {
                recent.remove(recent.keySet().iterator().next());
            }
        }
        return lit.levels()[Section.index(x & 15, y & 15, z & 15)] & 0xFF;
    }

    private Lit flood(Place place) {
        var around = new Neighbourhood(place.chunk(), world::load);
        field = field != null ? field : new LightField();
        field.light(around, place.sectionY(), place.sectionY() + 1);
        byte[] levels = new byte[Section.VOLUME];
        for (int i = 0; i < levels.length; i++) {
            levels[i] = (byte) field.at(i & 15, place.sectionY() << 4 | i >> 8, i >> 4 & 15);
        }
        return new Lit(around, levels);
    }
}
