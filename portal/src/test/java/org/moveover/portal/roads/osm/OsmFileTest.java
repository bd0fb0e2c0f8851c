package org.moveover.portal.roads.osm;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.ByteString;
import com.google.protobuf.MessageLite;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moveover.zone.BadInputException;
import org.moveover.zone.geo.Line;
import org.moveover.zone.geo.Position;

class OsmFileTest {
    private static final String XML = """
            <?xml version="1.0" encoding="UTF-8"?>
            <osm version="0.6">
              <way id="7"><nd ref="1"/><nd ref="2"/><tag k="name" v="Cañon Road"/></way>
              <node id="1" lat="40" lon="-83"/>
              <node id="2" lat="40.001" lon="-83"><tag k="ref" v="9"/></node>
              <way id="8" action="delete"><nd ref="1"/><nd ref="2"/></way>
            </osm>""";

    private static final List<String> CONTENT = List.of(
            "7 [1, 2] {name=Cañon Road}",
            "Node[id=1, position=Position[lon=-83.0, lat=40.0], tags={}]",
            "Node[id=2, position=Position[lon=-83.0, lat=40.001], tags={ref=9}]");

    @TempDir
    Path folder;

    @Test
    void everyFormOfTheSameMapReadsAlike() throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var gzip = new GZIPOutputStream(packed)) {
            gzip.write(XML.getBytes(UTF_8));
        }

        assertThat(read(pbf())).isEqualTo(CONTENT);
        assertThat(read(XML.getBytes(UTF_8))).isEqualTo(CONTENT);
        assertThat(read(("\uFEFF\r\n" + XML).getBytes(UTF_8))).isEqualTo(CONTENT);
        assertThat(read(XML.getBytes(UTF_16))).isEqualTo(CONTENT);
        assertThat(read(XML.getBytes(Charset.forName("windows-1252")))).isEqualTo(CONTENT);
        assertThat(read(packed.toByteArray())).isEqualTo(CONTENT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                                 | it is empty
            lat,lon                                            | it is neither an OpenStreetMap .osm.pbf file nor .osm XML
            PK                                                 | it is a zip or bzip2 archive; unpack it first
            <html></html>                                      | it is XML, but not OpenStreetMap's
            <osm><node id='1' lat='1' lon='1'/>                | its XML is broken at line 1
            <osm><node id='1' lat='x' lon='1'/></osm>          | in <node> at line 1, lat is not a number
            <osm><node id='1' lat='91' lon='1'/></osm>         | node 1 is not on Earth
            <osm><way id='1'><nd/></way></osm>                 | in <nd> at line 1, ref is missing
            <osm><remark>runtime error: timeout</remark></osm> | it is incomplete; its server says "runtime error: timeout"
            <!DOCTYPE osm [<!ENTITY a 'b'>]><osm>&a;</osm>     | its XML is broken
            """)
    void faultIsNamed(String text, String cause) {
        assertThatThrownBy(() -> read(text.getBytes(UTF_8)))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("cannot read county: " + cause);
    }

    @Test
    void cutOffPbfIsNotTakenForAWholeOne() throws IOException {
        byte[] whole = pbf();

        assertThatThrownBy(() -> read(Arrays.copyOf(whole, whole.length - 5)))
                .hasMessageContaining("it ends in the middle of a block");
    }

    @Test
    void damagedPbfIsReadOrRefusedInWords() throws IOException {
        var random = new Random(1);
        int refused = 0;
        for (int i = 0; i < 500; i++) {
            byte[] bytes = pbf();
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            try {
                read(bytes);
            } catch (BadInputException e) {
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(100);
    }

    @Test
    void wayThatLeavesTheExtractAndComesBackGivesTwoLines() {
        var way = new OsmFile.Way(1, new long[] {1, 2, 3, 4, 5, 6, 7}, Map.of());
        var table = new NodeTable();
        table.want(way);
        Stream.of(1, 2, 4, 5, 7).forEach(id -> table.offer(new OsmFile.Node(id, new Position(id, 0), Map.of())));

        assertThat(table.linesOf(way))
                .containsExactly(
                        Line.of(new Position(1, 0), new Position(2, 0)),
                        Line.of(new Position(4, 0), new Position(5, 0)));
    }

    private List<String> read(byte[] bytes) throws IOException {
        var file = new OsmFile(Files.write(folder.resolve("map"), bytes), "county");
        var content = new ArrayList<String>();
        file.readWays(
                way -> content.add(way.id() + " " + Arrays.toString(way.nodes()) + " " + way.tags()), share -> {});
        file.readNodes(node -> content.add(node.toString()), share -> {});
        return content;
    }

    private static byte[] pbf() throws IOException {
        var strings = Osmformat.StringTable.newBuilder();
        Stream.of("", "name", "Cañon Road", "ref", "9")
                .map(ByteString::copyFromUtf8)
                .forEach(strings::addS);
        var nodes = Osmformat.DenseNodes.newBuilder()
                .addAllId(List.of(1L, 1L))
                .addAllLat(List.of(400_000_000L, 10_000L))
                .addAllLon(List.of(-830_000_000L, 0L))
                .addAllKeysVals(List.of(0, 3, 4, 0));
        var way = Osmformat.Way.newBuilder()
                .setId(7)
                .addAllRefs(List.of(1L, 1L))
                .addKeys(1)
                .addVals(2);
        var bytes = new ByteArrayOutputStream();
        addBlock(
                bytes,
                "OSMHeader",
                Osmformat.HeaderBlock.newBuilder()
                        .addRequiredFeatures("DenseNodes")
                        .build());
        addBlock(
                bytes,
                "OSMData",
                Osmformat.PrimitiveBlock.newBuilder()
                        .setStringtable(strings)
                        .addPrimitivegroup(Osmformat.PrimitiveGroup.newBuilder().setDense(nodes))
                        .addPrimitivegroup(Osmformat.PrimitiveGroup.newBuilder().addWays(way))
                        .build());
        return bytes.toByteArray();
    }

    private static void addBlock(ByteArrayOutputStream file, String type, MessageLite content) throws IOException {
        var blob = Fileformat.Blob.newBuilder().setRaw(content.toByteString()).build();
        var header = Fileformat.BlobHeader.newBuilder()
                .setType(type)
                .setDatasize(blob.getSerializedSize())
                .build();
        new DataOutputStream(file).writeInt(header.getSerializedSize());
        header.writeTo(file);
        blob.writeTo(file);
    }
}
