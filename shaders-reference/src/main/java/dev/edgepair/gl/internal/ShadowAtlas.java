package dev.edgepair.gl.internal;

import dev.edgepair.render.BackendUnavailableException;
import dev.edgepair.render.ShadowMap;
import dev.edgepair.render.ShadowPage;
import dev.edgepair.render.Sun;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.lwjgl.opengl.GL33C;

/** The pages of the engine's shadow map, side by side in one texture. A page is sent again only when it has changed. */
final class ShadowAtlas {
    private static final int HEIGHTS_UNIT = 1;
    private static final int PAGES_UNIT = 2;

    private static final class Slot {
        int index = -1;
        int version;
        long lastUsed;
    }

    private record Change(int slot, float[] heights) {}

    // The renderer's thread keeps these.
    private final Map<ShadowPage, Slot> slots = new IdentityHashMap<>();
    private final BitSet taken = new BitSet();
    private int pagesASide;
    private long frames;

    // The context's thread keeps these.
    private int tableBuffer;
    private int allocatedSide;

    /**
     * Draws the pages that are wanted, and returns the work that is left for the context's thread. That holds copies,
     * since the engine may change a page for the next frame before it runs.
     */
    Runnable prepare(ShadowMap map) {
        List<ShadowPage> wanted = new ArrayList<>();
        int cells = 0;
        for (ShadowMap.Level level : map.levels()) {
            cells += level.pages().size();
            for (ShadowPage page : level.pages()) {
                if (page != null) {
                    wanted.add(page);
                }
            }
        }
        List<ShadowPage> stale = place(wanted);
        List<Change> changes = stale.parallelStream()
                .map(page -> new Change(slotOf(page).index, page.heights().clone()))
                .toList();
        int[] table = new int[cells + 1];
        Arrays.fill(table, -1);
        int cell = 0;
        for (ShadowMap.Level level : map.levels()) {
            for (ShadowPage page : level.pages()) {
                if (page != null) {
                    int index = slotOf(page).index;
                    table[cell] = (index / pagesASide << 16 | index % pagesASide) * ShadowPage.SIDE;
                }
                cell++;
            }
        }
        int side = pagesASide;
        return () -> upload(side, changes, table);
    }

    private Slot slotOf(ShadowPage page) {
        Slot slot = slots.get(page);
        if (slot == null) {
            slot = new Slot();
            slots.put(page, slot);
        }
        return slot;
    }

    /** Gives each page a slot, and returns those whose slot does not hold their heights. */
    private List<ShadowPage> place(List<ShadowPage> wanted) {
        frames++;
        if (wanted.size() > pagesASide * pagesASide) {
            pagesASide = (int) Math.ceil(Math.sqrt(Math.min(1.5 * wanted.size(), ShadowMap.MAX_PAGES)));
            slots.clear();
            taken.clear();
        }
        wanted.forEach(page -> slotOf(page).lastUsed = frames);
        if (slots.size() > pagesASide * pagesASide) {
            slots.values().removeIf(slot -> slot.lastUsed < frames);
            taken.clear();
            slots.values().stream().filter(slot -> slot.index >= 0).forEach(slot -> taken.set(slot.index));
        }
        List<ShadowPage> stale = new ArrayList<>();
        for (ShadowPage page : wanted) {
            Slot slot = slotOf(page);
            if (slot.index < 0 || slot.version != page.version()) {
                slot.index = slot.index < 0 ? taken.nextClearBit(0) : slot.index;
                taken.set(slot.index);
                slot.version = page.version();
                stale.add(page);
            }
        }
        return stale;
    }

    private void upload(int side, List<Change> changes, int[] table) {
        if (tableBuffer == 0) {
            create();
        }
        GL33C.glBindBuffer(GL33C.GL_TEXTURE_BUFFER, tableBuffer);
        GL33C.glBufferData(GL33C.GL_TEXTURE_BUFFER, table, GL33C.GL_STREAM_DRAW);
        GL33C.glActiveTexture(GL33C.GL_TEXTURE0 + PAGES_UNIT);
        GL33C.glTexBuffer(GL33C.GL_TEXTURE_BUFFER, GL33C.GL_R32I, tableBuffer);
        GL33C.glActiveTexture(GL33C.GL_TEXTURE0 + HEIGHTS_UNIT);
        try {
            allocate(side);
            for (Change change : changes) {
                int x = change.slot % side * ShadowPage.SIDE;
                int y = change.slot / side * ShadowPage.SIDE;
                GL33C.glTexSubImage2D(
                        GL33C.GL_TEXTURE_2D,
                        0,
                        x,
                        y,
                        ShadowPage.SIDE,
                        ShadowPage.SIDE,
                        GL33C.GL_RED,
                        GL33C.GL_FLOAT,
                        change.heights);
            }
        } finally {
            GL33C.glActiveTexture(GL33C.GL_TEXTURE0);
        }
    }

    private void create() {
        tableBuffer = GL33C.glGenBuffers();
        GL33C.glActiveTexture(GL33C.GL_TEXTURE0 + PAGES_UNIT);
        GL33C.glBindTexture(GL33C.GL_TEXTURE_BUFFER, GL33C.glGenTextures());
        GL33C.glActiveTexture(GL33C.GL_TEXTURE0 + HEIGHTS_UNIT);
        GL33C.glBindTexture(GL33C.GL_TEXTURE_2D, GL33C.glGenTextures());
        GL33C.glTexParameteri(GL33C.GL_TEXTURE_2D, GL33C.GL_TEXTURE_MIN_FILTER, GL33C.GL_NEAREST);
        GL33C.glTexParameteri(GL33C.GL_TEXTURE_2D, GL33C.GL_TEXTURE_MAG_FILTER, GL33C.GL_NEAREST);
    }

    private void allocate(int side) {
        if (side != allocatedSide) {
            int texels = side * ShadowPage.SIDE;
            if (texels > GL33C.glGetInteger(GL33C.GL_MAX_TEXTURE_SIZE)) {
                throw new BackendUnavailableException(
                        "this OpenGL driver cannot hold the shadows of so large a frame; crop it");
            }
            GL33C.glTexImage2D(
                    GL33C.GL_TEXTURE_2D, 0, GL33C.GL_R32F, texels, texels, 0, GL33C.GL_RED, GL33C.GL_FLOAT, 0L);
            allocatedSide = side;
        }
    }

    /** Sets the uniforms of {@code sun.frag}, and the sun's axes. */
    static void describe(Program program, ShadowMap map, Sun sun) {
        int count = map.levels().size();
        float[] levels = new float[3 * ShadowMap.MAX_LEVELS];
        int[] sheets = new int[levels.length];
        for (int i = 0, cell = 0; i < count; i++) {
            ShadowMap.Level level = map.levels().get(i);
            levels[3 * i] = 1 / level.texel();
            levels[3 * i + 1] = level.u();
            levels[3 * i + 2] = level.v();
            sheets[3 * i] = level.columns();
            sheets[3 * i + 1] = level.rows();
            sheets[3 * i + 2] = cell;
            cell += level.pages().size();
        }
        GL33C.glUniform1i(program.at("heights"), HEIGHTS_UNIT);
        GL33C.glUniform1i(program.at("pages"), PAGES_UNIT);
        GL33C.glUniform3fv(program.at("levels"), levels);
        GL33C.glUniform3iv(program.at("sheets"), sheets);
        GL33C.glUniform1i(program.at("levelCount"), count);
        GL33C.glUniform1f(program.at("widthPerW"), map.widthPerW());
        GL33C.glUniform1f(program.at("cameraHeight"), map.cameraHeight());
        GL33C.glUniform3fv(program.at("shade"), Projection.floats(sun.shade()));
        GL33C.glUniform3fv(program.at("sunlight"), Projection.floats(sun.sunlight()));
        GL33C.glUniformMatrix3fv(program.at("sunAxes"), true, Projection.floats(map.u(), map.v(), sun.toward()));
    }
}
