package dev.lockstep.simulator.internal;

import static dev.lockstep.internal.steps.probes.ScriptedSteps.ADD;
import static dev.lockstep.internal.steps.probes.ScriptedSteps.READ;
import static dev.lockstep.internal.steps.probes.ScriptedSteps.STOP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.PramModel;
import dev.lockstep.core.internal.cost.Tally;
import dev.lockstep.internal.steps.probes.ScriptedSteps;
import dev.lockstep.steps.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Random scripts of accesses, judged by comparing every pair of them. One machine plays them all, on one buffer. */
class SimulatorScriptsTest {
    private static final int PROCESSORS = 5;
    private static final int MOVES = 3;
    private static final int CELLS = 4;

    private record Move(int processor, int turn, int cell, int action) {}

    @Test
    void agreesWithTheDefinitions() {
        Random random = new Random(1);
        Simulator machine = new Simulator(PramModel.CRCW);
        Ints cells = machine.ints(CELLS);
        cells.write(0, new int[CELLS]);
        int races = 0;
        for (int trial = 0; trial < 4000; trial++) {
            int[] script = randomScript(random);
            List<Move> moves = moves(script);
            machine.startRun();
            try (Ints uploaded = machine.upload(script)) {
                if (moves.stream().anyMatch(one -> moves.stream().anyMatch(other -> conflict(one, other)))) {
                    races++;
                    assertThatThrownBy(() -> ScriptedSteps.play(machine, PROCESSORS, uploaded, MOVES, cells))
                            .hasMessageContaining("race");
                } else {
                    ScriptedSteps.play(machine, PROCESSORS, uploaded, MOVES, cells);
                    assertCounted(machine.ledger().total(), moves);
                }
            }
        }
        assertThat(races).isBetween(1000, 3000);
    }

    /** Each cell has a usual action, or nearly every script would race. */
    private static int[] randomScript(Random random) {
        int[] usual = random.ints(CELLS, READ, ADD + 1).toArray();
        int[] script = new int[PROCESSORS * MOVES];
        for (int i = 0; i < script.length; i++) {
            int cell = random.nextInt(CELLS);
            int action = random.nextInt(10) == 0 ? random.nextInt(ADD + 1) : usual[cell];
            script[i] = 8 * cell + (random.nextInt(6) == 0 ? STOP : action);
        }
        return script;
    }

    private static List<Move> moves(int[] script) {
        List<Move> moves = new ArrayList<>();
        for (int processor = 0; processor < PROCESSORS; processor++) {
            for (int turn = 0; turn < MOVES && script[processor * MOVES + turn] % 8 != STOP; turn++) {
                int move = script[processor * MOVES + turn];
                moves.add(new Move(processor, turn, move / 8, move % 8));
            }
        }
        return moves;
    }

    private static boolean conflict(Move one, Move other) {
        return one.processor != other.processor && one.cell == other.cell && one.action != other.action;
    }

    private static void assertCounted(Tally counted, List<Move> moves) {
        int[] most = {1, 0};
        boolean[][] crowded = new boolean[2][MOVES];
        for (Move move : moves) {
            int writing = move.action == READ ? 0 : 1;
            int crowd = (int) moves.stream()
                    .filter(other -> other.turn == move.turn && other.cell == move.cell)
                    .count();
            most[writing] = Math.max(most[writing], crowd);
            crowded[writing][move.turn] |= crowd > 1;
        }
        int crewSurcharge = 0;
        int erewSurcharge = 0;
        for (int turn = 0; turn < MOVES; turn++) {
            // Five processors emulate a tick in three.
            crewSurcharge += crowded[1][turn] ? 2 : 0;
            erewSurcharge += crowded[0][turn] || crowded[1][turn] ? 2 : 0;
        }
        assertThat(new int[] {counted.mostReaders(), counted.mostWriters()}).isEqualTo(most);
        assertThat(counted.crewTime() - counted.time()).isEqualTo(crewSurcharge);
        assertThat(counted.erewTime() - counted.time()).isEqualTo(erewSurcharge);
    }
}
