package dev.lockstep.formats.internal.trapezoids;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.BadInputException;
import dev.lockstep.core.TrapezoidDiagram;
import dev.lockstep.core.internal.trapezoids.Channels;
import dev.lockstep.formats.TrapezoidDiagrams;
import dev.lockstep.formats.TrapezoidDiagrams.Layout;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.internal.testkit.Corpus;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these files a slash ends a line. */
class DiagramReaderTest {
    private final List<String> notes = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1 3 1 2/2 4 3 4/5 6 5 6                                  | 1 2 3: 1-2
            `# a comment//5,6,5,6/,,,/ 2, 4, 3, 4 # why/1;3;1;2;;`   | 1 2 3: 2-3
            name,a,b,c,d/x,1,2,1,2/"y, ""z""\",2,3,5,6               | x y, "z": x-y, "z"
            A title/c d A B label/1 2 1 2 x/3 4 3 4 y/0 1 5 6 z      | x y z: x-z y-z
            ,a,b,c,d/0,1,2,1,2/1,2,3,5,6                             | 0 1: 0-1
            x 1 2 1 2/2 3 5 6/z 9 9 9 9                              | x 2 z: x-2
            1 2 1 2 # one, two/y 2 3 5 6                             | 1 y: 1-y
            New York\t1\t2\t1\t2/Rome\t2\t3\t5\t6                    | New York Rome: New York-Rome
            -1.5 -.5 −3 +0/-0.50 1e1 2. 25E-1/10.01 11 2.51 3        | 1 2 3: 1-2
            R&amp;D,1,2,1,2/x\ty,2,3,5,6                             | R&amp;D x\ty: R&amp;D-x\ty
            size,a,b,c,d,id,memo/9,1,2,1,2,x,/9,2,3,5,6,y,late       | x y: x-y
            start,end/1,5/5,7/8,9                                    | 1 2 3: 1-2
            7 1 5/8 5 7                                              | 7 8: 7-8
            2/1/3                                                    | 1 2 3: 1-2
            1 0 2 3 5 4                                              | 1 2 3 4 5 6: 1-2 5-6
            id,value/7,2/8,1                                         | 7 8: 7-8
            a1 b1 a2 b2 a3 b3/c2 c1 d1 d2 c3 d3                      | 1 2 3: 1-2
            T_T a_1 b_1/P_T 1 2/T_B c_1 d_1/P_B 1 2/T_T a_{2} b_2/P_T 2 9/T_B c2 d2/P_B 5 6 | 1 2: 1-2
            0 1700000000000000001/1700000000000000002 1e19           | 1 2:
            0 0.1/0.10000000000000000000001 1e400/1e400 1e401        | 1 2 3: 2-3
            a b c d                                                  | :
            """)
    void reads(String file, String graph) {
        assertThat(describe(read(file, Layout.AUTO))).isEqualTo(graph);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1 2 3 4//4 3 5 6              | 3: the top side is reversed: '4' is greater than '3'
            1 2 0.5 0.49                  | 1: the bottom side is reversed
            2 1                           | 1: the interval is reversed
            1 2 3 4/1 2 3                 | 2: expected 4 coordinates, found 3 cells
            1 2 3 4/1 2 3 4 5             | 2: expected 4 coordinates, found 5 cells
            1 1 2 3 4/2 2 3 4             | 2: expected a name and 4 coordinates, found 4 cells
            x 1 2 3 4/y 2 3 4             | 2: expected a number in column 1, found 'y'
            name a b c d/1 2 3 4          | 2: expected the header's 5 columns, found 4 cells
            a b c d/1 2 3                 | 2: expected the header's 4 columns, found 3 cells
            1 2 3 4 5 6/1 2 3 4 5 6       | 1: expected 4 coordinates after an optional name, found 6 cells
            1 2 3 nan                     | 1: expected a number in column 4, found 'nan'
            x,#REF!,2,3,4/y,1,2,3,4       | 1: expected a number in column 2, found '#REF!'
            x;y,1,2/z,1,2                 | 1: expected an integer
            1,,3,4                        | 1: expected a number in column 2, found ''
            1,5;2;3;4                     | 1: expected a number in column 1, found '1,5'; write decimals with a point
            x 1 2 3 4/x 1 2 3 4           | 2: an earlier row has the name 'x' too
            "x 1 2 3 4                    | 1: a quote is not closed
            `# only a comment`            | ` the file is empty`
            hello world                   | 1: expected rows of coordinates
            1/2/1                         | 3: the permutation has 1 twice
            1/2 3                         | 2: expected one number of a permutation
            a1 b1/c1                      | 2: corner d1 is missing
            a1 b1/d1 c1                   | 2: the bottom side of trapezoid 1 is reversed
            a1 a1                         | 1: corner a1 occurs twice
            a1 b1/1/c1 d1                 | 3: the top line has 2 corners, but 1 positions
            a1 b1/2 1                     | 2: position 1 comes after 2
            """)
    void refuses(String file, String fault) {
        assertThatThrownBy(() -> read(file, Layout.AUTO))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("in:" + fault);
    }

    @Test
    void saysWhatItAssumed() {
        read("Bookings/who from to/7 1 5", Layout.AUTO);
        assertThat(notes)
                .containsExactly(
                        "in:1: skipped as a title",
                        "in:3: read as intervals, each after its name",
                        "in:2: read as a header");
    }

    @Test
    void aLayoutSettlesWhatIsAmbiguous() {
        assertThat(describe(read("1 3 2 4", Layout.AUTO))).isEqualTo("1:");
        assertThat(describe(read("1 3 2 4", Layout.PERMUTATION))).isEqualTo("1 2 3 4: 2-3");
        assertThatThrownBy(() -> read("1 2", Layout.TRAPEZOIDS)).hasMessageContaining("expected 4 coordinates");
    }

    @Test
    void seesThatThePapersCornersAreRanked() {
        Channels paper = (Channels) TrapezoidDiagrams.read(Corpus.project().resolve("examples/trapezoids.txt"));
        assertThat(paper.top()).isInstanceOf(Channels.Ranks.class);
        assertThat(List.of(paper.a(4), paper.b(4), paper.c(4), paper.d(4))).containsExactly(2L, 10L, 2L, 6L);
    }

    @ParameterizedTest
    @CsvSource({"3", "17", "40"})
    void keepsTheExactOrderOfNumbers(int widestScale) {
        Random random = new Random(widestScale);
        List<BigDecimal> numbers = new ArrayList<>();
        StringJoiner file = new StringJoiner("/");
        for (int i = 0; i < 200; i++) {
            BigDecimal number = BigDecimal.valueOf(random.nextInt(7) - 3L, -random.nextInt(3))
                    .add(BigDecimal.valueOf(random.nextInt(3), random.nextInt(widestScale)));
            numbers.add(number);
            file.add(number + " " + number.toPlainString());
        }
        Channels points = (Channels) read(file.toString(), Layout.INTERVALS);
        for (int i = 0; i < numbers.size(); i++) {
            for (int j = 0; j < numbers.size(); j++) {
                assertThat(Long.compare(points.a(i), points.b(j)))
                        .isEqualTo(numbers.get(i).compareTo(numbers.get(j)));
            }
        }
    }

    private TrapezoidDiagram read(String file, Layout layout) {
        byte[] bytes = file.replace('/', '\n').getBytes(StandardCharsets.UTF_8);
        return DiagramReader.read(Input.open(new ByteArrayInputStream(bytes), "in", null), layout, notes::add);
    }

    /** Returns the names, a colon, and the pairs that meet. */
    static String describe(TrapezoidDiagram diagram) {
        StringJoiner names = new StringJoiner(" ");
        StringBuilder edges = new StringBuilder();
        for (int i = 0; i < diagram.size(); i++) {
            names.add(diagram.name(i));
            for (int j = i + 1; j < diagram.size(); j++) {
                edges.append(diagram.meet(i, j) ? " " + diagram.name(i) + "-" + diagram.name(j) : "");
            }
        }
        return names + ":" + edges;
    }
}
