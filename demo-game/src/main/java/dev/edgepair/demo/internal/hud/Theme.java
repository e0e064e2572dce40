package dev.edgepair.demo.internal.hud;

/** The HUD's colours. */
final class Theme {
    static final int NIGHT = 0xFF101420;
    static final int PANEL = 0xE8101420;
    static final int GLASS = 0xB4101420;
    static final int WELL = 0x1CFFFFFF;
    static final int HOVER = 0x38FFFFFF;
    static final int INK = 0xFFF0F4FA;
    static final int FAINT = 0xFFA3AEC2;
    static final int DIM = 0xFF687389;
    static final int ACCENT = 0xFFFFC857;
    static final int COOL = 0xFF6FD3FF;
    static final int ALARM = 0xF0A82A2A;

    private Theme() {}
}
