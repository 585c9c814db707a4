package dev.lockstep.formats;

import static dev.lockstep.formats.Texts.DIRECTED;
import static dev.lockstep.formats.Texts.PLAIN;
import static dev.lockstep.formats.Texts.WEIGHTED;
import static dev.lockstep.formats.Texts.assertRefused;
import static dev.lockstep.formats.Texts.edges;
import static dev.lockstep.formats.Texts.read;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.BadInputException;
import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.core.internal.graph.CsrGraph;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.DeflaterInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Sinks;

/** The files in arrays/ were written by NumPy and SciPy. Most hold the matrix of {@link #ROWS}. */
class MatricesTest {
    private static final String ROWS = "1 1 0 1 0\n0 1 1 0 0\n1 0 0 0 1\n";
    private static final String TANNER = "c1-r1 c1-r3 c2-r1 c2-r2 c3-r2 c4-r1 c5-r3";
    private static final String SHIFTS = "0 1 -1 2\n1 -1 0 0\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                ROWS,
                "3 5\n" + ROWS,
                "5 3\n\n" + ROWS,
                "Parity checks\n" + ROWS,
                "11010\n01100\n10001\n",
                "1,1,0,1,0,\r\n0,1,1,0,0,\r\n1,0,0,0,1,\r\n",
                "1,0;1,0;0,0;1,0;0,0\n0,0;1,0;1,0;0,0;0,0\n1,0;0,0;0,0;0,0;1,0\n",
                "1,2,3,4,5\n1,1,0,1,0\n0,1,1,0,0\n1,0,0,0,1\n",
                ",1,2,3,4,5\n1,1,1,0,1,0\n2,0,1,1,0,0\n3,1,0,0,0,1\n",
                "True,True,False,True,False\nFalse,True,True,False,False\nTrue,False,False,False,True\n",
                "[[1. 1. 0.\n  1. 0.]\n [0. 1. 1.\n  0. 0.]\n [1. 0. 0.\n  0. 1.]]",
                "array([[1, 1, 0, 1, 0],\n       [0, 1, 1, 0, 0],\n       [1, 0, 0, 0, 1]], dtype=uint8)",
                "% a code\nH = [1 1 0 ...\n 1 0; % first\n0 1 1 0 0\n1 0 0 0 1];\n",
                "int H[3][5] = {\n{1, 1, 0, 1, 0},\n{0, 1, 1, 0, 0},\n{1, 0, 0, 0, 1}\n};\n",
                "[1 1 0 1 0]\n[0 1 1 0 0]\n[1 0 0 0 1]\n",
                "1 1 0 1 0;\n0 1 1 0 0;\n1 0 0 0 1\n"
            })
    void everySpellingGivesTheSameMatrix(String text) {
        assertThat(edges(text)).isEqualTo(TANNER);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bool.npy",
                "half.npy",
                "big-endian-fortran.npy",
                "version-2.npy",
                "version-3.npy",
                "csr.npz",
                "csc.npz",
                "coo.npz",
                "named.npz",
                "sparse-v7.mat",
                "dense-v5.mat",
                "struct-v7.mat"
            })
    void everyFileGivesTheSameMatrixOrElseAnError(String name) throws IOException {
        byte[] bytes = file(name);
        assertThat(edges(read(bytes, PLAIN).graph())).isEqualTo(TANNER);
        for (int length = bytes.length - 1; length > 130; length -= 7) {
            byte[] cut = Arrays.copyOf(bytes, length);
            try {
                // A MAT-file that ends after a variable is whole.
                assertThat(edges(read(cut, PLAIN).graph())).isEqualTo(TANNER);
                assertThat(name).isEqualTo("dense-v5.mat");
            } catch (BadInputException refused) {
                assertThat(refused.reason()).containsAnyOf("truncated", "damaged");
            }
        }
    }

    @Test
    void aNegativeSizeInACompressedVariableIsRefusedQuietly() throws IOException {
        byte[] tag = {14, 0, 0, 0, 0, 0, 0, (byte) 0x90};
        byte[] packed = new DeflaterInputStream(new ByteArrayInputStream(Arrays.copyOf(tag, 64))).readAllBytes();
        ByteBuffer damaged = ByteBuffer.allocate(136 + packed.length).order(ByteOrder.LITTLE_ENDIAN);
        damaged.put(file("sparse-v7.mat"), 0, 128)
                .putInt(15)
                .putInt(packed.length)
                .put(packed);
        PrintStream usual = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setErr(new PrintStream(printed, true, ISO_8859_1));
        try {
            assertThatThrownBy(() -> read(damaged.array(), PLAIN)).hasMessageContaining("damaged");
        } finally {
            System.setErr(usual);
        }
        assertThat(printed.toString(ISO_8859_1)).isEmpty();
    }

    @Test
    void rowsMayBeLongerThanTheSample() {
        String row = "0.000000000000000000e+00,".repeat(3000);
        assertThat(edges(row + "1.0,0\n" + row + "0,1.0\n")).isEqualTo("c3001-r1 c3002-r2");
    }

    @Test
    void labelsSayWhetherRowsAndColumnsAreTheSameVertices() {
        assertThat(edges(",a,b,c\na,0,2,1\nb,2,0,0\nc,1,0,0\n", WEIGHTED)).isEqualTo("a-b:2 a-c:1");
        assertThat(edges("who,a,b,c\na,-,1,\nb,,-,1\nc,,,-\n", DIRECTED)).isEqualTo("a>b b>c");
        assertThat(edges("  a b c\na 0 1 0\nb 1 0 1\nc 0 1 0\n")).isEqualTo("a-b b-c");
        assertThat(edges(",A.B,C,X7\nA B,0,1,0\nC,1,0,1\n7,0,1,0\n")).isEqualTo("7-C A B-C");
        assertThat(edges(",c,b,d\na,1,1,0\nb,0,0,1\n")).isEqualTo("a-b a-c b-d");
        assertThat(edges(",x,y,z\na,2,0,0\nb,3,1,0\nc,0,0,4\n")).isEqualTo("a-x b-x b-y c-z");
        String ring = IntStream.range(0, 14)
                .mapToObj(row -> IntStream.range(0, 14)
                        .mapToObj(column -> column == (row + 1) % 14 ? "2" : "0")
                        .collect(Collectors.joining(",")))
                .collect(Collectors.joining("\n"));
        assertThat(read("Count,b,c,d,e,f,g,h,i,j,k,l,m,n\n" + ring).graph()).hasToString("14 vertices, 14 edges");
        String visits = ",x,y,z\na,2,0,0\nb,3,1,0\nc,0,0,4\n";
        assertThat(edges("Visits,,,\n,,,\n" + visits)).isEqualTo("a-x b-x b-y c-z");
        assertRefused(visits.replace("2", "#REF!"), 2, "expected a number");
        assertRefused(visits.replace("\n", ",seen\n"), 1, "text among its numbers");
        assertThat(read(visits + "Total,5,1,4\n").notes()).anyMatch(note -> note.contains("'Total' for a vertex"));
        assertRefused(",x,y,y\na,1,0,0\nb,1,1,0\n", 0, "two columns");
    }

    @Test
    void aSquareMatrixHoldsAdjacenciesUnlessItIsBipartite() {
        String square = "1 1 0\n0 1 1\n1 0 1\n";
        assertThat(edges(square, DIRECTED)).isEqualTo("1>2 2>3 3>1");
        assertThat(read(square).notes()).singleElement().asString().contains("--bipartite");
        assertThat(edges(square, PLAIN.withBipartite(true))).isEqualTo("c1-r1 c1-r3 c2-r1 c2-r2 c3-r2 c3-r3");
        assertThat(edges(
                        "%%MatrixMarket matrix coordinate pattern symmetric\n2 2 2\n1 1\n2 1\n",
                        PLAIN.withBipartite(true)))
                .isEqualTo("c1-r1 c1-r2 c2-r1");
        assertThat(edges("0 inf 2\ninf 0 3\n2 3 0\n", WEIGHTED)).isEqualTo("1-3:2 2-3:3");
    }

    @Test
    void baseMatricesNeedTheirLift() throws IOException {
        String code = edges("4 2 3\n" + SHIFTS);
        for (String text : List.of(
                SHIFTS,
                SHIFTS.replace("-1", "-"),
                SHIFTS.replace("-1", "\u2013"),
                SHIFTS.replace(' ', ','),
                "2 4\n" + SHIFTS,
                "3\n" + SHIFTS,
                "B = [ ...\n" + SHIFTS + "];")) {
            assertThatThrownBy(() -> read(text)).as(text).hasMessageContaining("--lift");
            assertThat(edges(text, PLAIN.withLift(3))).as(text).isEqualTo(code);
        }
        for (String name : List.of("base.npy", "base.mat")) {
            assertThatThrownBy(() -> read(file(name), PLAIN)).hasMessageContaining("--lift");
            assertThat(edges(read(file(name), PLAIN.withLift(3)).graph())).isEqualTo(code);
        }
        assertThat(CsrGraph.of(read(SHIFTS, PLAIN.withLift(3)).graph()).circulantSize())
                .isEqualTo(3);
        assertThat(CsrGraph.of(read("4 2 5\n" + SHIFTS).graph()).circulantSize())
                .isEqualTo(5);
        assertRefused("1 2 4 8 16\n5 10 20 9 18\n25 19 7 14 28\n", 1, "--lift");
        assertRefused("0 0 0 0\n0 1 2 3\n0 2 4 6\n", 1, "--lift");
        assertRefused("0 1 2.5\n", PLAIN.withLift(3), 1, "expected a shift");
        assertThat(read(SHIFTS, PLAIN.withLift(2)).notes())
                .singleElement()
                .asString()
                .contains("modulo 2");
    }

    @Test
    void circulantsAreAddedModuloTwo() {
        String sum = "c1-v1 c1-v2 c2-v2 c2-v3 c3-v1 c3-v3";
        assertThat(edges("4 1 3\n0&1 -1 -1 -1\n")).isEqualTo(sum);
        assertThat(edges("0+1 2&2 -1\n", PLAIN.withLift(3))).isEqualTo(sum);
    }

    @Test
    void codesOverLargerFieldsKeepTheirPattern() {
        String expected = "c1-v1 c1-v2 c1-v3 c2-v2 c2-v3 c2-v4";
        assertThat(edges("4 2 4\n2 3\n1 2 2 1\n3 3\n1 0 0 0\n1 1 2 2\n1 2 2 0\n2 1 0 0\n1 0 2 1 3 2\n2 2 3 0 4 1\n"))
                .isEqualTo(expected);
        assertThat(edges("4\n2\n4\n1 2 3 0\n2 3 4 0\n")).isEqualTo(expected);
        String dense = "1 2 0 3 1\n0 1 3 0 2\n2 0 1 1 0\n";
        assertRefused(dense, 1, "--format matrix");
        assertThat(read(dense, PLAIN.withFormat(Format.MATRIX)).graph().edgeCount())
                .isEqualTo(10);
    }

    @Test
    void storedZerosAreEdgesUnlessDropped() throws IOException {
        byte[] market = "%%MatrixMarket matrix coordinate real general\n2 3 3\n1 1 1\n1 2 0.0e+00\n2 3 0.01\n"
                .getBytes(ISO_8859_1);
        for (byte[] bytes : List.of(market, file("stored-zero.npz"))) {
            assertThat(edges(read(bytes, PLAIN).graph())).isEqualTo("c1-r1 c2-r1 c3-r2");
            assertThat(read(bytes, PLAIN).notes()).anyMatch(note -> note.contains("--drop-zeros"));
            assertThat(edges(read(bytes, PLAIN.withDropZeros(true)).graph())).isEqualTo("c1-r1 c3-r2");
        }
        assertThat(read("1 2 5\n2 3 0\n", PLAIN.withDropZeros(true)).graph()).hasToString("3 vertices, 1 edges");
    }

    @Test
    void anArrayMayListEdges() throws IOException {
        assertThat(edges(read(file("edge-index.npy"), DIRECTED).graph())).isEqualTo("0>1 1>2 2>0 2>3 3>4");
        assertThat(read(file("edge-index.npy"), PLAIN.withFormat(Format.MATRIX))
                        .graph()
                        .vertexCount())
                .isEqualTo(7);
        assertThatThrownBy(() -> read(file("triples.npy"), PLAIN)).hasMessageContaining("--columns 1,2");
        assertThat(edges(read(
                                file("triples.npy"),
                                WEIGHTED.withDecimalWeights(true).withColumns(List.of("1", "2")))
                        .graph()))
                .isEqualTo("0-1:0.1 0-3:4 1-2:2 2-3:3");
    }

    @Test
    void whatIsNotReadIsNamed() throws IOException {
        assertThatThrownBy(() -> read(file("pickled.npy"), PLAIN)).hasMessageContaining("pickled");
        assertThatThrownBy(() -> read(file("cube.npy"), PLAIN)).hasMessageContaining("3 dimensions");
        assertThatThrownBy(() -> read(file("dia.npz"), PLAIN)).hasMessageContaining("tocsr()");
        assertThatThrownBy(() -> read(file("two.npz"), PLAIN)).hasMessageContainingAll("'hx', 'hz'", "--member");
        assertThat(edges(read(file("two.npz"), PLAIN.withMember("hx")).graph())).isEqualTo(TANNER);
        assertRefused("MATLAB 7.3 MAT-file, Platform: GLNXA64" + " ".repeat(200), 0, "version 7.3");
        assertRefused("[[1 0 1 ... 0 0 1]\n [0 1 0 ... 1 1 0]]", 1, "savetxt");
        assertRefused("[[1 0 1]\n [0 1 0]", 2, "truncated");
        assertRefused("4 5\n" + ROWS, 4, "truncated");
        assertRefused(ROWS + "1 0 1\n", 4, "but this has 3");
        assertRefused(ROWS + "1 0 l 0 0\n", 4, "found 'l'");
    }

    @Test
    void limitsHold() throws IOException {
        String huge = new String(file("bool.npy"), ISO_8859_1).replace("(3, 5), }         ", "(3, 5000000000), }");
        Array nested = Mat5.newMatrix(2, 2);
        for (int depth = 0; depth < 120; depth++) {
            nested = Mat5.newStruct().set("inner", nested);
        }
        ByteBuffer deep = ByteBuffer.allocate(1 << 16);
        Mat5.newMatFile().addArray("outer", nested).writeTo(Sinks.wrap(deep));
        for (byte[] bytes : List.of(
                huge.getBytes(ISO_8859_1),
                Arrays.copyOf(deep.array(), deep.position()),
                ("[".repeat(200) + "1 0").getBytes(ISO_8859_1))) {
            assertThatThrownBy(() -> read(bytes, PLAIN))
                    .isInstanceOf(ResourceLimitException.class)
                    .hasMessageContaining("beyond the limit");
        }
        assertThatThrownBy(() -> read(SHIFTS, PLAIN.withLift(400_000_000))).isInstanceOf(ResourceLimitException.class);
    }

    static byte[] file(String name) throws IOException {
        try (InputStream bytes = MatricesTest.class.getResourceAsStream("arrays/" + name)) {
            return bytes.readAllBytes();
        }
    }
}
