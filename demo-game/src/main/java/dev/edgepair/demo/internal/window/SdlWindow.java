package dev.edgepair.demo.internal.window;

import dev.edgepair.image.Image;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.lwjgl.sdl.SDLError;
import org.lwjgl.sdl.SDLEvents;
import org.lwjgl.sdl.SDLHints;
import org.lwjgl.sdl.SDLInit;
import org.lwjgl.sdl.SDLKeyboard;
import org.lwjgl.sdl.SDLMouse;
import org.lwjgl.sdl.SDLPixels;
import org.lwjgl.sdl.SDLSurface;
import org.lwjgl.sdl.SDLVideo;
import org.lwjgl.sdl.SDL_Event;
import org.lwjgl.sdl.SDL_Rect;
import org.lwjgl.sdl.SDL_Surface;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;

/** An SDL window that is shown through its surface, a block of memory, so that no graphics driver is involved. */
public final class SdlWindow implements Display, AutoCloseable {
    private static final String NAME = "edgepair";
    private static final long FLAGS = SDLVideo.SDL_WINDOW_RESIZABLE | SDLVideo.SDL_WINDOW_HIGH_PIXEL_DENSITY;
    private static final long UNSEEN =
            SDLVideo.SDL_WINDOW_MINIMIZED | SDLVideo.SDL_WINDOW_HIDDEN | SDLVideo.SDL_WINDOW_OCCLUDED;

    /** Cocoa and Wayland have no plain surface. There SDL must be left to imitate one with a texture. */
    private static final List<String> DRIVERS_WITH_SURFACES = List.of("x11", "windows");

    /** SDL falls back on these, which show nothing. */
    private static final List<String> BLIND_DRIVERS = List.of("offscreen", "dummy", "evdev");

    private static final List<String> WAYLAND_VARIABLES =
            List.of("XDG_RUNTIME_DIR", "WAYLAND_DISPLAY", "WAYLAND_SOCKET");

    private final long handle;
    private final SDL_Event event = SDL_Event.calloc();
    private KeyLayout layout = readLayout();
    private int width;
    private int height;
    private boolean captured;
    private String title = "";

    private SdlWindow(long handle) {
        this.handle = handle;
        setTitle(NAME + " - loading");
    }

    /**
     * Opens a window of a size in the desktop's units, which on a dense display is fewer than its pixels.
     *
     * @throws NoDisplayException if there is nowhere to show it
     */
    public static SdlWindow open(int width, int height) {
        String driver = startVideo();
        try {
            return create(driver, width, height);
        } catch (NoDisplayException e) {
            if (!driver.equals("wayland")) {
                throw e;
            }
            // With no graphics driver Wayland gives no surface, but its X server does.
            SDLHints.SDL_SetHint(SDLHints.SDL_HINT_VIDEO_DRIVER, "x11");
            try {
                return create(startVideo(), width, height);
            } catch (NoDisplayException noX) {
                throw new NoDisplayException("Wayland is running, but a window on it needs EGL or Xwayland, and neither"
                        + " works here: install Mesa's EGL, such as the package libegl1");
            }
        }
    }

    private static String startVideo() {
        try {
            // The JVM handles Ctrl-C, and the game saves on the way out.
            SDLHints.SDL_SetHint(SDLHints.SDL_HINT_NO_SIGNAL_HANDLERS, "1");
            // Key codes are then ASCII where they can be, which lets them be typed into the HUD.
            SDLHints.SDL_SetHint(SDLHints.SDL_HINT_KEYCODE_OPTIONS, "french_numbers,latin_letters,hide_numpad");
            SDLInit.SDL_SetAppMetadata(NAME, null, NAME);
            if (Platform.get() == Platform.LINUX
                    && WAYLAND_VARIABLES.stream().noneMatch(System.getenv()::containsKey)) {
                // Wayland cannot be running, and its library would print a complaint if it were tried.
                SDLHints.SDL_SetHint(SDLHints.SDL_HINT_VIDEO_DRIVER, "x11");
            }
        } catch (LinkageError e) {
            throw new NoDisplayException("SDL does not load on this platform");
        }
        if (!SDLInit.SDL_Init(SDLInit.SDL_INIT_VIDEO)) {
            throw giveUp(Platform.get() == Platform.LINUX ? silence() : lastError());
        }
        String driver = Objects.requireNonNullElse(SDLVideo.SDL_GetCurrentVideoDriver(), "");
        if (BLIND_DRIVERS.contains(driver)) {
            throw giveUp(silence());
        }
        return driver;
    }

    /** Says which servers were tried. SDL's own message names only the last, or none. */
    private static String silence() {
        List<String> named = Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                .filter(variable -> !System.getenv().getOrDefault(variable, "").isEmpty())
                .map(variable -> variable + "=" + System.getenv(variable))
                .toList();
        return named.isEmpty()
                ? "neither DISPLAY nor WAYLAND_DISPLAY is set"
                : "nothing answers at " + String.join(" or ", named);
    }

    private static SdlWindow create(String driver, int width, int height) {
        if (DRIVERS_WITH_SURFACES.contains(driver)) {
            SDLHints.SDL_SetHint(SDLHints.SDL_HINT_FRAMEBUFFER_ACCELERATION, "0");
        }
        double scale = desktopScale(width, height);
        long handle = SDLVideo.SDL_CreateWindow(
                NAME, (int) Math.round(width * scale), (int) Math.round(height * scale), FLAGS);
        if (handle == MemoryUtil.NULL || SDLVideo.SDL_GetWindowSurface(handle) == null) {
            throw giveUp(lastError());
        }
        return new SdlWindow(handle);
    }

    /**
     * Windows and X11 size windows in pixels, and leave it to the program to enlarge them; there this is their scale,
     * or as much of it as fits the screen. Cocoa and Wayland enlarge windows themselves, and report 1.
     */
    private static double desktopScale(int width, int height) {
        int screen = SDLVideo.SDL_GetPrimaryDisplay();
        double scale = SDLVideo.SDL_GetDisplayContentScale(screen);
        try (MemoryStack stack = MemoryStack.stackPush()) {
            SDL_Rect room = SDL_Rect.malloc(stack);
            if (SDLVideo.SDL_GetDisplayUsableBounds(screen, room)) {
                scale = Math.min(scale, Math.min((double) room.w() / width, (double) room.h() / height));
            }
        }
        return Math.max(1, scale);
    }

    private static KeyLayout readLayout() {
        return new KeyLayout(scancode -> SDLKeyboard.SDL_GetKeyFromScancode(scancode, (short) 0, false));
    }

    private static String lastError() {
        return Objects.requireNonNullElse(SDLError.SDL_GetError(), "SDL gave no reason");
    }

    private static NoDisplayException giveUp(String cause) {
        SDLInit.SDL_Quit();
        return new NoDisplayException(cause);
    }

    @Override
    public void setIcon(Image icon) {
        SDL_Surface surface =
                SDLSurface.SDL_CreateSurface(icon.width(), icon.height(), SDLPixels.SDL_PIXELFORMAT_ARGB8888);
        if (surface != null) {
            copyRows(icon, surface);
            SDLVideo.SDL_SetWindowIcon(handle, surface);
            SDLSurface.SDL_DestroySurface(surface);
        }
    }

    @Override
    public void poll(InputListener listener) {
        while (SDLEvents.SDL_PollEvent(event)) {
            report(listener);
        }
        boolean seen = (SDLVideo.SDL_GetWindowFlags(handle) & UNSEEN) == 0;
        SDL_Surface surface = seen ? SDLVideo.SDL_GetWindowSurface(handle) : null;
        width = surface == null ? 0 : surface.w();
        height = surface == null ? 0 : surface.h();
    }

    private void report(InputListener listener) {
        long millis = event.common().timestamp() / 1_000_000;
        switch (event.type()) {
            case SDLEvents.SDL_EVENT_KEY_DOWN -> reportKeyDown(listener, millis);
            case SDLEvents.SDL_EVENT_KEY_UP -> key().ifPresent(key -> listener.released(key, millis));
            case SDLEvents.SDL_EVENT_KEYMAP_CHANGED -> layout = readLayout();
            case SDLEvents.SDL_EVENT_DROP_FILE -> reportDrop(listener);
            case SDLEvents.SDL_EVENT_MOUSE_BUTTON_DOWN ->
                InputKey.ofButton(event.button().button()).ifPresent(key -> listener.pressed(key, millis));
            case SDLEvents.SDL_EVENT_MOUSE_BUTTON_UP ->
                InputKey.ofButton(event.button().button()).ifPresent(key -> listener.released(key, millis));
            case SDLEvents.SDL_EVENT_MOUSE_MOTION -> reportMotion(listener);
            case SDLEvents.SDL_EVENT_MOUSE_WHEEL ->
                listener.scrolled(event.wheel().integer_y());
            case SDLEvents.SDL_EVENT_WINDOW_FOCUS_LOST -> listener.lostFocus();
            case SDLEvents.SDL_EVENT_QUIT -> listener.closeRequested();
            default -> {}
        }
    }

    private Optional<InputKey> key() {
        int scancode = event.key().scancode();
        return InputKey.atPlace(scancode).or(() -> layout.shortcutAt(scancode));
    }

    private void reportKeyDown(InputListener listener, long millis) {
        int code = event.key().key();
        if (code < ' ' || code > '~' || !listener.typed((char) code)) {
            key().ifPresent(event.key().repeat() ? listener::repeated : key -> listener.pressed(key, millis));
        }
    }

    private void reportDrop(InputListener listener) {
        String name = Objects.requireNonNullElse(event.drop().dataString(), "");
        Path path;
        try {
            path = Path.of(name);
        } catch (InvalidPathException e) {
            // The locale cannot spell the name. This path is not found, which the player is told.
            path = Path.of(name.replaceAll("[^ -~]", "_"));
        }
        listener.dropped(path);
    }

    private void reportMotion(InputListener listener) {
        if (captured) {
            listener.turned(event.motion().xrel(), event.motion().yrel());
        } else {
            float density = SDLVideo.SDL_GetWindowPixelDensity(handle);
            listener.pointed(
                    (int) (event.motion().x() * density), (int) (event.motion().y() * density));
        }
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public int height() {
        return height;
    }

    @Override
    public double scale() {
        return Math.max(1, SDLVideo.SDL_GetWindowDisplayScale(handle));
    }

    @Override
    public KeyLayout layout() {
        return layout;
    }

    @Override
    public void present(Image picture) {
        SDL_Surface surface = SDLVideo.SDL_GetWindowSurface(handle);
        if (surface == null || surface.w() != picture.width() || surface.h() != picture.height()) {
            return; // Resized since the last poll. The next picture will fit.
        }
        if (surface.format() == SDLPixels.SDL_PIXELFORMAT_XRGB8888
                || surface.format() == SDLPixels.SDL_PIXELFORMAT_ARGB8888) {
            copyRows(picture, surface);
        } else {
            convert(picture, surface);
        }
        SDLVideo.SDL_UpdateWindowSurface(handle);
    }

    private static void copyRows(Image picture, SDL_Surface surface) {
        IntBuffer rows = Objects.requireNonNull(surface.pixels()).asIntBuffer();
        for (int y = 0; y < picture.height(); y++) {
            rows.put(y * surface.pitch() / Integer.BYTES, picture.pixels(), y * picture.width(), picture.width());
        }
    }

    /** For the rare surface with another layout, such as a 16-bit remote desktop's. */
    private static void convert(Image picture, SDL_Surface surface) {
        ByteBuffer source = MemoryUtil.memAlloc(picture.pixels().length * Integer.BYTES);
        source.asIntBuffer().put(picture.pixels());
        SDLSurface.SDL_ConvertPixels(
                picture.width(),
                picture.height(),
                SDLPixels.SDL_PIXELFORMAT_XRGB8888,
                source,
                picture.width() * Integer.BYTES,
                surface.format(),
                Objects.requireNonNull(surface.pixels()),
                surface.pitch());
        MemoryUtil.memFree(source);
    }

    @Override
    public void setTitle(String newTitle) {
        if (!newTitle.equals(title)) {
            title = newTitle;
            SDLVideo.SDL_SetWindowTitle(handle, title);
            X11Title.store(handle, title);
        }
    }

    @Override
    public void captureMouse(boolean capture) {
        if (capture != captured) {
            captured = capture;
            SDLMouse.SDL_SetWindowRelativeMouseMode(handle, capture);
        }
    }

    @Override
    public void toggleFullScreen() {
        boolean full = (SDLVideo.SDL_GetWindowFlags(handle) & SDLVideo.SDL_WINDOW_FULLSCREEN) != 0;
        SDLVideo.SDL_SetWindowFullscreen(handle, !full);
    }

    @Override
    public void close() {
        event.free();
        SDLVideo.SDL_DestroyWindow(handle);
        SDLInit.SDL_Quit();
    }
}
