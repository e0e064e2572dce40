package dev.edgepair.render;

import dev.edgepair.image.Image;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * Draws meshes through a backend that can be swapped at any time. It checks every call once, above the backends, and
 * keeps what was uploaded, so that the application never uploads again.
 *
 * <p>A renderer belongs to the thread that opened it. Any number can be open at once.
 */
public final class Renderer implements AutoCloseable {
    private final Thread thread = Thread.currentThread();
    private final Uploads uploads = new Uploads();
    private final Shadows shadows = new Shadows(uploads);
    private final Map<String, BackendAdapter> opened = new LinkedHashMap<>();
    private String name;
    private BackendAdapter adapter;
    private @Nullable FramePlan drawn;
    private boolean closed;

    private Renderer(BackendProvider provider) {
        name = provider.name();
        adapter = start(provider);
    }

    /** The names of the backends on the class path, in alphabetical order. Not all need work on this machine. */
    public static List<String> backends() {
        return providers().stream().map(BackendProvider::name).sorted().toList();
    }

    /** @throws BackendUnavailableException if there is no such backend, or it cannot run here */
    public static Renderer open(String backendName) {
        return open(provider(backendName));
    }

    /** Opens a backend that need not be registered as a service. */
    public static Renderer open(BackendProvider provider) {
        return new Renderer(provider);
    }

    private static List<BackendProvider> providers() {
        return ServiceLoader.load(BackendProvider.class).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }

    private static BackendProvider provider(String backendName) {
        return providers().stream()
                .filter(provider -> provider.name().equals(backendName))
                .findFirst()
                .orElseThrow(() -> new BackendUnavailableException(
                        "no backend named '" + backendName + "' is on the class path, which has " + backends()));
    }

    private BackendAdapter start(BackendProvider provider) {
        var started = new BackendAdapter(provider, uploads, shadows);
        try {
            uploads.supply(started);
        } catch (RuntimeException e) {
            started.backend.close();
            throw e;
        }
        opened.put(provider.name(), started);
        return started;
    }

    /**
     * Swaps to another backend. Those used before stay open and up to date, so swapping back costs nothing.
     *
     * @throws BackendUnavailableException if it cannot run here; the present backend then stays in use
     */
    public void use(String backendName) {
        requireUsable();
        if (!backendName.equals(name)) {
            BackendAdapter known = opened.get(backendName);
            adapter = known != null ? known : start(provider(backendName));
            name = backendName;
            drawn = null;
        }
    }

    /** The name of the backend in use. */
    public String backend() {
        return name;
    }

    /** See {@link Backend#description}. */
    public String description() {
        requireUsable();
        return adapter.backend.description();
    }

    /** The switches of the backend in use. */
    public List<Switch> switches() {
        requireUsable();
        return adapter.backend.switches();
    }

    /** Sets one of the {@link #switches}, from the next frame on. */
    public void set(String switchName, String value) {
        Switch found = switches().stream()
                .filter(candidate -> candidate.name().equals(switchName))
                .findFirst()
                .orElseThrow(
                        () -> new IllegalArgumentException("backend " + name + " has no switch '" + switchName + "'"));
        if (!found.accepts(value)) {
            String choices =
                    found.choices().isEmpty() ? "1 to " + Switch.MAX_COUNT : String.join(", ", found.choices());
            throw new IllegalArgumentException(switchName + " takes " + choices + "; not '" + value + "'");
        }
        adapter.backend.set(switchName, value);
    }

    /** Uploads quads and the textures that they use. */
    public Mesh upload(Quads quads) {
        requireUsable();
        return uploads.add(this, Objects.requireNonNull(quads, "quads"));
    }

    /**
     * Shows a picture in place of a texture's texels, from the next frame on, on every mesh of this renderer that uses
     * the texture now or later: for maps, screens and signs. The picture is copied.
     *
     * @param picture must make a texture of the same {@linkplain Texture#size size}
     */
    public void replace(Texture texture, Image picture) {
        requireUsable();
        Texture replacement = Texture.of(
                Objects.requireNonNull(texture, "texture").name(), Objects.requireNonNull(picture, "picture"));
        if (replacement.size() != texture.size()) {
            throw new IllegalArgumentException(
                    "texture " + texture + " has " + texture.size() + " texels a side, and a " + picture.width() + "x"
                            + picture.height() + " picture makes " + replacement.size());
        }
        uploads.replace(texture, texture.isFoliage() ? replacement.asFoliage() : replacement);
        shadows.replaced(texture);
    }

    void release(Mesh mesh) {
        if (!closed && !mesh.closed) {
            requireUsable();
            mesh.closed = true;
            uploads.remove(mesh);
        }
    }

    /** Culls and sorts a frame once, to be drawn any number of times by any backend while its meshes stay open. */
    public FramePlan plan(Frame frame, DrawList list) {
        requireUsable();
        if (Math.max(frame.width(), frame.height()) > Frame.MAX_SIDE) {
            throw new IllegalArgumentException("a frame is at most " + Frame.MAX_SIDE + " pixels a side; crop it");
        }
        list.entries.forEach(entry -> requireLive(entry.mesh()));
        list.unseenCasters.forEach(entry -> requireLive(entry.mesh()));
        return new Planner(frame).plan(list);
    }

    /** Draws a frame, and returns when its last pixel is done. */
    public void draw(FramePlan plan) {
        requireDrawable(plan);
        drawn = null;
        adapter.draw(plan);
        drawn = plan;
    }

    /** Plans, draws and reads a frame. */
    public Image render(Frame frame, DrawList list) {
        draw(plan(frame, list));
        var image = new Image(frame.width(), frame.height());
        readColor(image.pixels());
        return image;
    }

    /**
     * Starts a frame without waiting for it, if the backend can. A game reads the frame before while this one is drawn.
     * It counts as the frame just drawn, and its meshes may be closed at once.
     */
    public PendingFrame submit(FramePlan plan) {
        requireDrawable(plan);
        var pending = new PendingFrame(this, adapter, plan);
        drawn = null;
        adapter.submit(pending);
        drawn = plan;
        return pending;
    }

    void collect(PendingFrame pending, int[] pixels) {
        requireUsable();
        pending.frame().requireFits(pixels.length);
        if (pending.gone) {
            throw new IllegalStateException("a submitted frame can be read once, before two more are submitted");
        }
        pending.adapter.collect(pending, pixels);
    }

    /** Copies the frame just drawn, laid out as an {@link Image}. */
    public void readColor(int[] pixels) {
        FramePlan plan = requireDrawn();
        plan.frame().requireFits(pixels.length);
        adapter.readColor(plan, pixels);
    }

    /** What a pixel of the frame just drawn shows, behind any translucent quads. Its meshes must still be open. */
    public Optional<Pick> pick(int x, int y) {
        requireDrawn().frame().requirePixel(x, y);
        return pick(new PickMap.Window(x, y, 1, 1)).at(x, y);
    }

    /** As {@link #pick}, for every pixel at once. */
    public PickMap pickAll() {
        Frame frame = requireDrawn().frame();
        return pick(new PickMap.Window(0, 0, frame.width(), frame.height()));
    }

    private PickMap pick(PickMap.Window window) {
        FramePlan plan = requireDrawn();
        requireDrawable(plan);
        return adapter.pick(plan, window);
    }

    /** See {@link Backend#readDepth}. */
    public void readDepth(float[] distances) {
        requireDrawn().frame().requireFits(distances.length);
        adapter.backend.readDepth(distances);
    }

    /** See {@link Backend#counters}. */
    public Map<String, Long> counters() {
        requireUsable();
        return adapter.backend.counters();
    }

    /** See {@link Backend#stageNanos}. */
    public Map<String, Long> stageNanos() {
        requireUsable();
        return adapter.backend.stageNanos();
    }

    /** Explains a pixel of the frame just drawn, if the backend can. That frame's meshes must still be open. */
    public Optional<Inspection> inspect(int x, int y) {
        FramePlan plan = requireDrawn();
        requireDrawable(plan);
        plan.frame().requirePixel(x, y);
        return adapter.backend.inspect(x, y);
    }

    /** As {@link #inspect}, but in numbers for a program to show. It is empty for a pixel of the sky. */
    public Optional<Trace> trace(int x, int y) {
        FramePlan plan = requireDrawn();
        requireDrawable(plan);
        plan.frame().requirePixel(x, y);
        return adapter.backend.trace(x, y);
    }

    /** Closes every backend, and with them every mesh. Closing twice is harmless. */
    @Override
    public void close() {
        if (!closed) {
            requireUsable();
            closed = true;
            opened.values().forEach(open -> open.backend.close());
        }
    }

    private void requireUsable() {
        if (Thread.currentThread() != thread) {
            throw new IllegalStateException("this renderer belongs to thread '" + thread.getName() + "', not '"
                    + Thread.currentThread().getName() + "'");
        }
        if (closed) {
            throw new IllegalStateException("this renderer is closed");
        }
    }

    private void requireDrawable(FramePlan plan) {
        requireUsable();
        List<Draw> draws = plan.draws();
        for (int i = 0; i < draws.size(); i++) {
            requireLive(draws.get(i).mesh);
        }
    }

    private void requireLive(Mesh mesh) {
        if (mesh.owner != this) {
            throw new IllegalArgumentException("the mesh was uploaded to another renderer");
        }
        if (mesh.closed) {
            throw new IllegalStateException("the mesh is closed");
        }
    }

    private FramePlan requireDrawn() {
        requireUsable();
        if (drawn == null) {
            throw new IllegalStateException("backend " + name + " has drawn no frame since it came into use");
        }
        return drawn;
    }
}
