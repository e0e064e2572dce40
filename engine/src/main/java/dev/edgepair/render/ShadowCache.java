package dev.edgepair.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The pages of shadow under one sun and one set of cutting planes, kept true as casters come and go. */
final class ShadowCache {
    /** Pages that the frame does not need are dropped past this many in all, which is 35 MB. */
    private static final int PAGES_KEPT = 512;

    /** Where an entry stands, whatever its light, tint and place in the list. */
    private record Stand(DrawList.Entry entry) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Stand that
                    && entry.mesh() == that.entry.mesh()
                    && entry.x() == that.entry.x()
                    && entry.y() == that.entry.y()
                    && entry.z() == that.entry.z()
                    && Objects.equals(entry.pose().linear(), that.entry.pose().linear());
        }

        @Override
        public int hashCode() {
            return 31 * entry.mesh().slot + Double.hashCode(entry.x() * 1021 + entry.y() * 59 + entry.z() + 0.0);
        }
    }

    private record Address(int exponent, long column, long row) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Address that
                    && exponent == that.exponent
                    && column == that.column
                    && row == that.row;
        }

        @Override
        public int hashCode() {
            return Long.hashCode((exponent * 1021L + column) * 1021 + row);
        }
    }

    private final Sun sun;
    private final ShadowAxes axes;
    private final List<Plane> planes;
    private final List<Plane> cuts;
    private final Uploads uploads;
    private final Map<Address, ShadowPage> pages = new HashMap<>();
    private Map<Stand, Caster> standing = new HashMap<>();
    private List<Caster> casters = List.of();
    private long frames;

    ShadowCache(Sun sun, Frame frame, Uploads uploads) {
        this.sun = sun;
        this.axes = ShadowAxes.of(sun, frame.camera());
        this.planes = frame.planes();
        this.cuts = axes.planes(planes);
        this.uploads = uploads;
    }

    boolean serves(Sun other, Frame frame) {
        return other.yaw() == sun.yaw()
                && other.pitch() == sun.pitch()
                && ShadowAxes.of(other, frame.camera())
                        .anchor()
                        .minus(axes.anchor())
                        .isZero()
                && frame.planes().equals(planes);
    }

    List<Caster> casters() {
        return casters;
    }

    List<Plane> cuts() {
        return cuts;
    }

    /** Draws again the shadows of the cutouts that have a texture, whose holes may have moved. */
    void forget(Texture texture) {
        standing.entrySet().removeIf(known -> {
            boolean stale = known.getKey().entry.mesh().quads.materials().stream()
                    .anyMatch(material -> material.texture() == texture && material.layer() == Layer.CUTOUT);
            if (stale) {
                change(known.getValue());
            }
            return stale;
        });
    }

    ShadowMap map(FramePlan plan, double blur) {
        frames++;
        update(plan.casters);
        Camera camera = plan.frame().camera();
        var needs = new ShadowNeeds(plan, axes, blur / plan.frame().scale());
        while (!casters.isEmpty() && !needs.find()) {
            needs = new ShadowNeeds(plan, axes, 2 * needs.widthPerW);
        }
        List<ShadowMap.Level> levels = new ArrayList<>();
        for (ShadowNeeds.Sheet sheet : needs.sheets()) {
            levels.add(level(sheet, camera));
        }
        evict();
        return new ShadowMap(axes, camera, needs.widthPerW, List.copyOf(levels));
    }

    private void update(List<DrawList.Entry> entries) {
        Map<Stand, Caster> gone = standing;
        standing = new HashMap<>(2 * entries.size());
        casters = new ArrayList<>(entries.size());
        for (DrawList.Entry entry : entries) {
            var stand = new Stand(entry);
            Caster caster = gone.remove(stand);
            if (caster == null) {
                if (standing.containsKey(stand)) {
                    continue;
                }
                caster = new Caster(axes, entry, uploads.withShownTextures(entry.mesh().quads));
                change(caster);
            }
            standing.put(stand, caster);
            casters.add(caster);
        }
        gone.values().forEach(this::change);
    }

    private void change(Caster caster) {
        for (ShadowPage page : pages.values()) {
            page.change(caster);
        }
    }

    private ShadowMap.Level level(ShadowNeeds.Sheet sheet, Camera camera) {
        double texel = Math.scalb(1.0, sheet.exponent);
        double span = texel * ShadowPage.STEP;
        @Nullable ShadowPage[] found = new ShadowPage[sheet.columns() * sheet.rows()];
        for (int cell = sheet.needed.nextSetBit(0); cell >= 0; cell = sheet.needed.nextSetBit(cell + 1)) {
            var address = new Address(
                    sheet.exponent, sheet.left + cell % sheet.columns(), sheet.top + cell / sheet.columns());
            ShadowPage page = pages.get(address);
            if (page == null) {
                var grid = new ShadowRaster.Grid(address.column * span, address.row * span, texel, ShadowPage.SIDE);
                page = new ShadowPage(grid, this);
                pages.put(address, page);
            }
            page.lastUsed = frames;
            found[cell] = page;
        }
        return new ShadowMap.Level(
                (float) texel,
                (float) ((axes.along(axes.u(), camera.x(), camera.y(), camera.z()) - sheet.left * span) / texel),
                (float) ((axes.along(axes.v(), camera.x(), camera.y(), camera.z()) - sheet.top * span) / texel),
                sheet.columns(),
                sheet.rows(),
                Collections.unmodifiableList(Arrays.asList(found)));
    }

    private void evict() {
        if (pages.size() > PAGES_KEPT) {
            pages.entrySet().stream()
                    .filter(kept -> kept.getValue().lastUsed < frames)
                    .sorted(Comparator.comparingLong(kept -> kept.getValue().lastUsed))
                    .limit(pages.size() - PAGES_KEPT)
                    .map(Map.Entry::getKey)
                    .toList()
                    .forEach(pages::remove);
        }
    }
}
