package dev.edgepair.internal.format;

import static dev.edgepair.internal.format.SampleFiles.gzip;
import static dev.edgepair.internal.format.SampleFiles.structure;
import static dev.edgepair.internal.format.SampleFiles.tag;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.internal.world.Box;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class StructureReaderTest extends ReaderFixture {
    @Test
    void readsASparseListWithModdedNames() throws IOException {
        BlockSource build = open(gzip(structure()));
        assertThat(at(build, 40, 3, 7)).isEqualTo("create:shaft[axis=z]");
        assertThat(build.bounds()).contains(new Box(2, 1, 0, 41, 4, 8));
        assertThat(count(build)).isEqualTo(2);
    }

    @Test
    void takesTheFirstOfSeveralPalettes() throws IOException {
        var palettes = tag("{palettes:[[{Name:'oak_log'},{Name:'dirt'}],[{Name:'birch_log'},{Name:'sand'}]]}");
        assertThat(at(open(gzip(structure().remove("palette").put(palettes))), 2, 1, 0))
                .isEqualTo("oak_log[axis=y]");
    }

    @Test
    void readsStatesGivenAsText() throws IOException {
        var mixed = tag("{palette:[{id:'oak_log',properties:{axis:'x'}}]}")
                .getList("palette")
                .add(tag("{}").putString("", "dirt"));
        BlockSource build = open(gzip(structure().put("palette", mixed)));
        assertThat(List.of(at(build, 2, 1, 0), at(build, 40, 3, 7))).containsExactly("oak_log[axis=x]", "dirt");
        assertThat(at(open(gzip(structure().put(tag("{palette:['sand','dirt']}")))), 2, 1, 0))
                .isEqualTo("sand");
    }

    @Test
    void upgradesOldNames() throws IOException {
        var old = tag("{DataVersion:1343,palette:[{Name:'stone',Properties:{variant:'granite'}},{Name:'grass'}]}");
        BlockSource build = open(gzip(structure().put(old)));
        assertThat(List.of(at(build, 2, 1, 0), at(build, 40, 3, 7)))
                .containsExactly("granite", "grass_block[snowy=false]");
    }
}
