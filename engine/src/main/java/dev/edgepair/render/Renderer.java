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
    private final Map<String, Backend> opened = new LinkedHashMap<>();
    private String name;
    private Backend backend;
    private @Nullable FramePlan drawn;
    private boolean closed;

    private Renderer(BackendProvider provider) {
        name = provider.name();
        backend = start(provider);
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

    private Backend start(BackendProvider provider) {
        Backend started = provider.open();
        try {
            uploads.supply(started);
        } catch (RuntimeException e) {
            started.close();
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
            Backend known = opened.get(backendName);
            backend = known != null ? known : start(provider(backendName));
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
        return backend.description();
    }

    /** The switches of the backend in use. */
    public List<Switch> switches() {
        requireUsable();
        return backend.switches();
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
        backend.set(switchName, value);
    }

    /** Uploads quads and the textures that they use. */
    public Mesh upload(Quads quads) {
        requireUsable();
        return uploads.add(this, Objects.requireNonNull(quads, "quads"));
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
        return new Planner(frame).plan(list);
    }

    /** Draws a frame, and returns when its last pixel is done. */
    public void draw(FramePlan plan) {
        requireDrawable(plan);
        drawn = null;
        backend.draw(plan);
        drawn = plan;
    }

    /** Plans, draws and reads a frame. */
    public Image render(Frame frame, DrawList list) {
        draw(plan(frame, list));
        var image = new Image(frame.width(), frame.height());
        readColor(image.pixels());
        return image;
    }

    /** Copies the frame just drawn, laid out as an {@link Image}. */
    public void readColor(int[] pixels) {
        Sky sky = requireFits(pixels.length).sky();
        backend.readColor(pixels);
        if ((sky.horizon() & sky.zenith()) >>> 24 != 0xFF) {
            for (int i = 0; i < pixels.length; i++) {
                pixels[i] = straightAlpha(pixels[i]);
            }
        }
    }

    private static int straightAlpha(int premultiplied) {
        int alpha = premultiplied >>> 24;
        if (alpha == 0 || alpha == 0xFF) {
            return alpha == 0 ? 0 : premultiplied;
        }
        int result = alpha << 24;
        for (int shift = 0; shift < 24; shift += 8) {
            result |= Math.min(0xFF, ((premultiplied >> shift & 0xFF) * 0xFF + alpha / 2) / alpha) << shift;
        }
        return result;
    }

    /** See {@link Backend#readDepth}. */
    public void readDepth(float[] distances) {
        requireFits(distances.length);
        backend.readDepth(distances);
    }

    /** See {@link Backend#counters}. */
    public Map<String, Long> counters() {
        requireUsable();
        return backend.counters();
    }

    /** See {@link Backend#stageNanos}. */
    public Map<String, Long> stageNanos() {
        requireUsable();
        return backend.stageNanos();
    }

    /** Explains a pixel of the frame just drawn, if the backend can. That frame's meshes must still be open. */
    public Optional<Inspection> inspect(int x, int y) {
        FramePlan plan = requireDrawn();
        requireDrawable(plan);
        Frame frame = plan.frame();
        if (x < 0 || y < 0 || x >= frame.width() || y >= frame.height()) {
            throw new IllegalArgumentException(
                    "pixel " + x + "," + y + " is outside the " + frame.width() + "x" + frame.height() + " frame");
        }
        return backend.inspect(x, y);
    }

    /** Closes every backend, and with them every mesh. Closing twice is harmless. */
    @Override
    public void close() {
        if (!closed) {
            requireUsable();
            closed = true;
            opened.values().forEach(Backend::close);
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

    private Frame requireFits(int length) {
        Frame frame = requireDrawn().frame();
        if (length != frame.width() * frame.height()) {
            throw new IllegalArgumentException(
                    "an array of " + length + " does not match the " + frame.width() + "x" + frame.height() + " frame");
        }
        return frame;
    }
}
