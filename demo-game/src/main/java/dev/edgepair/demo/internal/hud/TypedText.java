package dev.edgepair.demo.internal.hud;

/** A short line that the player types. */
public final class TypedText {
    private static final int LONGEST = 40;

    private final String prompt;
    private String text = "";

    /** @param prompt shown while nothing is typed */
    public TypedText(String prompt) {
        this.prompt = prompt;
    }

    public String text() {
        return text;
    }

    void add(char character) {
        text += text.length() < LONGEST ? String.valueOf(character) : "";
    }

    void erase() {
        text = text.substring(0, Math.max(0, text.length() - 1));
    }

    public void clear() {
        text = "";
    }

    void draw(Ui ui, HudBox box, boolean focused) {
        ui.panel(box, Theme.NIGHT);
        String end = text;
        while (Ui.widthOf(end) > box.width() - 8) {
            end = end.substring(1);
        }
        int top = box.y() + (box.height() - 7) / 2;
        ui.text(
                box.x() + (text.isEmpty() ? 6 : 3),
                top,
                text.isEmpty() ? Theme.DIM : Theme.INK,
                text.isEmpty() ? prompt : end);
        if (focused) {
            ui.fill(box.x() + 4 + Ui.widthOf(end), top - 1, 1, 9, Theme.ACCENT);
        }
    }
}
