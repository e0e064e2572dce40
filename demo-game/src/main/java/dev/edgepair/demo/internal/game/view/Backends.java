package dev.edgepair.demo.internal.game.view;

import dev.edgepair.render.BackendUnavailableException;
import dev.edgepair.render.Renderer;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Which backend is in use, and which it is compared with: the one that was in use before it. */
public final class Backends {
    public static final String SOFTWARE = "soft";
    public static final String REFERENCE = "gl";

    private final Renderer renderer;
    private final List<String> names = Renderer.backends();
    private final Consumer<String> problems;
    private Optional<String> other = Optional.empty();

    /** @param problems told why a backend cannot run here */
    public Backends(Renderer renderer, Consumer<String> problems) {
        this.renderer = renderer;
        this.problems = problems;
    }

    /** What a person would call a backend. */
    public static String inWords(String name) {
        return switch (name) {
            case SOFTWARE -> "Software";
            case REFERENCE -> "OpenGL";
            default -> name;
        };
    }

    public Renderer renderer() {
        return renderer;
    }

    public List<String> names() {
        return names;
    }

    /** Swaps to the next backend that runs here, if there is one. */
    public void cycle() {
        int present = names.indexOf(renderer.backend());
        for (int step = 1; step < names.size(); step++) {
            if (use(names.get((present + step) % names.size()))) {
                return;
            }
        }
    }

    /** Swaps to a backend, and returns whether it runs here. */
    public boolean use(String name) {
        String before = renderer.backend();
        try {
            renderer.use(name);
        } catch (BackendUnavailableException e) {
            problems.accept("Cannot use " + name + ": " + e.getMessage());
            return false;
        }
        other = name.equals(before) ? other : Optional.of(before);
        return true;
    }

    /** A second backend that runs here, which is started if there has been none. */
    Optional<String> other() {
        if (other.isEmpty()) {
            String present = renderer.backend();
            if (present.equals(REFERENCE) || !use(REFERENCE)) {
                names.stream()
                        .filter(name -> !name.equals(present) && !name.equals(REFERENCE))
                        .findFirst()
                        .ifPresent(this::use);
            }
            use(present);
        }
        return other;
    }

    /** Does something on a backend that is known to run here, and then goes back to the one in use. */
    public <T> T on(String name, Supplier<T> action) {
        String present = renderer.backend();
        renderer.use(name);
        try {
            return action.get();
        } finally {
            renderer.use(present);
        }
    }
}
