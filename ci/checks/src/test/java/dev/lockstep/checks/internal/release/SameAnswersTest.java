package dev.lockstep.checks.internal.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Another valid answer breaks no promise, but it must be meant: {@code changed-answers.txt} lists those that are. */
@Tag("slow")
class SameAnswersTest {
    @ParameterizedTest
    @MethodSource(Release.EACH)
    void aSeedGivesTheAnswerOfTheRelease(Release release, @TempDir Path temporary) throws IOException {
        Set<String> meant = new HashSet<>(Release.lines(release.changedAnswers()));
        List<String> surprises = new ArrayList<>();
        try (Shell shell = new Shell(Build.today(), temporary)) {
            for (Answer released : Answer.read(release.answers())) {
                Answer today = Answer.ask(shell, released.question());
                if (!released.describesComputer() && !released.isKeptBy(today) && !meant.remove(released.question())) {
                    surprises.add(
                            "\n" + released.entry() + "but today: exit " + today.exitCode() + "\n" + today.text());
                }
            }
        }
        assertThat(surprises)
                .as("changed, but not listed in " + release.changedAnswers())
                .isEmpty();
        assertThat(meant)
                .as("listed in " + release.changedAnswers() + ", but not changed")
                .isEmpty();
    }

    @Test
    void onlyNewFieldsAndRunFiguresMayDiffer() throws IOException {
        Answer released = answer("{'rounds':1,'result':{'paths':[['a','b']]}}");

        assertThat(released.isKeptBy(answer("{'rounds':2,'result':{'new':1,'paths':[['a','b']]}}")))
                .isTrue();
        assertThat(released.isKeptBy(answer("{'rounds':1,'result':{'paths':[['b','a']]}}")))
                .isFalse();
        assertThat(released.isKeptBy(answer("{'rounds':1,'result':{'paths':[['a','b','c']]}}")))
                .isFalse();
        assertThat(released.isKeptBy(answer("{'rounds':1,'result':{}}"))).isFalse();
        assertThat(released.isKeptBy(answer(""))).isFalse();
        assertThat(answer("{'verified':true}").isKeptBy(answer("{'verified':false}")))
                .isFalse();
    }

    private static Answer answer(String json) {
        return new Answer("paths --json graph.txt", 0, json.replace('\'', '"'));
    }
}
