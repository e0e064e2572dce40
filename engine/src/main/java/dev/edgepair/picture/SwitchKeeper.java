package dev.edgepair.picture;

import dev.edgepair.render.Renderer;
import dev.edgepair.render.Switch;
import java.util.List;
import java.util.Map;

/** Sets a shot's switches on a renderer, and puts the renderer's own back. */
final class SwitchKeeper implements AutoCloseable {
    private final Renderer renderer;
    private final List<Switch> before;

    SwitchKeeper(Renderer renderer, Map<String, String> wanted) {
        this.renderer = renderer;
        before = wanted.isEmpty() ? List.of() : renderer.switches();
        try {
            wanted.forEach((name, value) -> {
                if (before.stream().anyMatch(known -> known.name().equals(name))) {
                    renderer.set(name, value);
                }
            });
        } catch (IllegalArgumentException e) {
            close();
            throw e;
        }
    }

    /** In the backend's order, since an early switch such as a preset may reset later ones. */
    @Override
    public void close() {
        for (int i = 0; i < before.size(); i++) {
            Switch was = before.get(i);
            if (!renderer.switches().contains(was) && was.accepts(was.value())) {
                renderer.set(was.name(), was.value());
            }
        }
    }
}
