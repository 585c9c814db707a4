package dev.lockstep.formats.internal.trapezoids;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.lockstep.core.BadInputException;
import dev.lockstep.core.TrapezoidDiagram;
import dev.lockstep.formats.TrapezoidDiagrams.Layout;
import dev.lockstep.formats.internal.io.Input;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these files a slash ends a line, and a tilde is a tab. */
class IntervalTablesTest {
    private final List<String> notes = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            in | start,end,weight/1,5,9/5,8,9/10,12,20                           |             | 1 2 3: 1-2
            in | Finish,job,Start/5,x,1/8,y,5/12,z,10                            |             | 1 2 3: 1-2
            in | id,cost,start_time,end_time,note/x,9,1,5,a;b;c;d;e;f/y,9,5,8,   |             | x y: x-y
            in | Task name~Begin (s)~End (s)~Memo/a b~1~5~x, y/c d~5~8~          |             | a b c d: a b-c d
            in | "start" "end" "w"/"r" 1 5 9/"s" 6 8 9                           |             | r s:
            in | Jobs from May to June/start,end,2024/1,5,9/4,8,9                |             | 1 2: 1-2
            in | start,duration/10,2.5/12.5,1/14,1                               |             | 1 2 3: 1-2
            in | start1,end1,start2,end2/1,2,7,8/3,4,5,6                         |             | 1 2: 1-2
            in | who,start,end,w/x,1,5,0/x,4,8,0                                 |             | 1 2: 1-2
            in | w,von,bis/9,1,5/8,6,8                                           | von,bis     | 9 8:
            in | 9 1 5 x/9 4 8 y                                                 | 4,2,3       | x y: x-y
            in | 7 8 1 2 0/5 6 3 4 0                                             | 3,4,1,2     | 1 2: 1-2
            in | chr1~1~5~x/chr1~5~8~y/chr1~7~9~z/chr2~1~9~w                     |             | x y z w: y-z
            in | chr1~1~5~x/chr2~1~5~y                                           | 2,3         | chr1:1-5 chr2:1-5:
            in | chr1 1 5/chr1 1 5                                               |             | chr1:1-5 chr1:1-5/2: chr1:1-5-chr1:1-5/2
            in | 1~100~200~0.5/1~200~300~0.7/2~100~200~1                         |             | 1:100-200 1:200-300 2:100-200:
            in | 2L~1~5/2L~5~9/X~1~9                                             |             | 2L:1-5 2L:5-9 X:1-9:
            in | browser hide all/track name="a, b" useScore=1/u~1~5~x/v~1~5~y   |             | x y:
            in | u~1~9~x~0~+~1~9~255,0,0~2~1,1,~0,7,/u~4~5~y~0~-~4~5~0~1~1,~0,   |             | x y: x-y
            a.narrowPeak | 1~1~5~x~0~.~1.5~-1~-1~2/2~1~5~y~0~.~1.5~-1~-1~2       |             | x y:
            a.bed | 1~1e+05~100001~x/1~100000~100002~y/1~100001~100001~z         |             | x y z: x-y y-z
            a.bed | chrom~start~end~name/1~1~5~x/1~5~8~y                         |             | x y:
            a.bed | track name=empty                                             |             | :
            in | `#bin~name~chrom~txStart~txEnd/5~x~c~1~5/5~y~c~5~8/5~z~d~1~8`   |             | x y z:
            in | seqnames,start,end,name/c,1,5,x/c,5,8,y/d,1,8,z                 |             | x y z: x-y
            in | `##gff-version 3/c~.~gene~1~5~.~+~.~ID=a,b/c~.~CDS~5~8~.~+~0~ID=c/##FASTA/>c/ACGT` | | c:1-5 c:5-8: c:1-5-c:5-8
            in | 1~a~exon~1~5~.~+~.~gene_id "a"; x "b";/2~a~exon~1~5~.~+~.~gene_id "c"; |      | 1:1-5 2:1-5:
            """)
    void reads(String name, String file, String columns, String graph) {
        List<String> chosen = columns == null ? List.of() : List.of(columns.split(",", -1));
        assertThat(DiagramReaderTest.describe(read(name, file, Layout.AUTO, chosen)))
                .isEqualTo(graph);

        Random random = new Random(file.length());
        for (int at = 0; at < file.length(); at++) {
            char other = "~/,\"# 0-x;".charAt(random.nextInt(10));
            for (String damaged :
                    List.of(file.substring(0, at), file.substring(0, at) + other + file.substring(at + 1))) {
                Throwable thrown = catchThrowable(() -> read(name, damaged, Layout.AUTO, chosen));
                assertThat(thrown == null || thrown instanceof BadInputException)
                        .as(damaged + thrown)
                        .isTrue();
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.bed   | chr1~1~5/chr1~9~7                         | :2: the interval is reversed
            a.bed   | chr1~1~5/chr1~9                           | :2: expected at least 3 cells, found 2
            a.bed   | chr1~1~5/chr1~9~NA                        | :2: expected a number in column 3
            a.bed   | chr1~1~5/~1~5                             | :2: the chromosome is missing
            in      | start,end,w/1,5,9/1,5,9,9                 | :3: expected 3 cells, found 4
            in      | start end w/1 5 9/5 9                     | :3: expected 3 cells, found 2
            in      | start,end,w/,,x/1,5,9                     | :2: expected a number in column 1
            in      | start,duration/1,-1                       | :2: the length '-1' is negative
            in      | chrom,pos,depth/1,5,9                     | :1: has chromosomes, but no start and end
            a.bed   | chr1~1~5~chr2~7~9                         | : is BEDPE
            in      | `##fileformat=VCFv4.2/1~5~.~A~C`          | : is VCF
            in      | track type=wiggle_0/fixedStep chrom=1/4   | : is a wiggle track
            """)
    void refuses(String name, String file, String fault) {
        assertThatThrownBy(() -> read(name, file, Layout.AUTO, List.of()))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(name + fault);
    }

    @Test
    void aRowThatLooksLikeACommentIsNoted() {
        assertThat(read("in", "start,end,w/#REF!,5,9/# 2 more/1,2,3", Layout.AUTO, List.of())
                        .size())
                .isOne();
        assertThat(notes)
                .contains("in:2: skipped a comment that could be a row")
                .hasSize(2);
    }

    @Test
    void optionsSettleWhatIsInDoubt() {
        String file = "1~100~200~900/1~300~400~950";
        assertThat(read("in", file, Layout.AUTO, List.of()).meet(0, 1)).isTrue();
        assertThat(notes).singleElement().asString().contains("--format bed");
        assertThat(read("in", file, Layout.BED, List.of()).meet(0, 1)).isFalse();
        assertThat(read("in", "chr1 1 5/chr2 5 9", Layout.INTERVALS, List.of()).meet(0, 1))
                .isTrue();
        assertThatThrownBy(() -> read("in", file, Layout.AUTO, List.of("2", "9")))
                .hasMessageContaining("1 to 4");
        assertThatThrownBy(() -> read("in", file, Layout.AUTO, List.of("x", "y")))
                .hasMessageContaining("title 'x'");
        assertThatIllegalArgumentException().isThrownBy(() -> read("in", file, Layout.TRAPEZOIDS, List.of("1", "2")));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 400_000_000_000_000_000L})
    void featuresMeetWhereTheyShareABaseOrAPoint(long unit) {
        Random random = new Random(unit);
        long[][] rows = new long[150][];
        StringBuilder file = new StringBuilder();
        for (int row = 0; row < rows.length; row++) {
            long start = random.nextInt(15);
            rows[row] = new long[] {random.nextInt(3), unit * start, unit * (start + random.nextInt(4))};
            file.append(rows[row][0] + "~" + rows[row][1] + "~" + rows[row][2] + "/");
        }
        TrapezoidDiagram diagram = read("a.bed", file.toString(), Layout.AUTO, List.of());
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < rows.length; j++) {
                boolean overlap = rows[i][1] < rows[j][2] && rows[j][1] < rows[i][2];
                boolean same = rows[i][1] == rows[j][1] && rows[i][2] == rows[j][2];
                assertThat(diagram.meet(i, j)).isEqualTo(rows[i][0] == rows[j][0] && (overlap || same));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"name,start,end/a,1,5/b,4,8/Total,5,13", "job,start,end,w/a,1,5,1/b,4,8,1/SUM:,5,13,2"})
    void aRowOfSumsIsPointedOut(String file) {
        read("in", file, Layout.AUTO, List.of());
        assertThat(notes).anyMatch(note -> note.startsWith("in:4: read the row") && note.contains("sums"));
    }

    private TrapezoidDiagram read(String name, String file, Layout layout, List<String> columns) {
        byte[] bytes = file.replace('/', '\n').replace('~', '\t').getBytes(StandardCharsets.UTF_8);
        return DiagramReader.read(Input.open(new ByteArrayInputStream(bytes), name, null), layout, columns, notes::add);
    }
}
