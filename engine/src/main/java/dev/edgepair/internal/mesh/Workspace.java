package dev.edgepair.internal.mesh;

import dev.edgepair.internal.light.LightField;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Deque;

/** A mesher's large arrays. They outweigh a small build, so in a batch of those each world's meshers hand them on. */
final class Workspace {
    /** Weak, since each still names the materials of its last section. */
    private static final Deque<WeakReference<Workspace>> SPARE = new ArrayDeque<>();

    final LightField field = new LightField();
    final FaceMerger faces = new FaceMerger();

    private Workspace() {}

    static Workspace take() {
        synchronized (SPARE) {
            while (!SPARE.isEmpty()) {
                Workspace spare = SPARE.pop().get();
                if (spare != null) {
                    return spare;
                }
            }
        }
        return new Workspace();
    }

    void handOn() {
        synchronized (SPARE) {
            SPARE.push(new WeakReference<>(this));
        }
    }
}
