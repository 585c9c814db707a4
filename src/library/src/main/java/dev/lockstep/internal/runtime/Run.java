package dev.lockstep.internal.runtime;

import dev.lockstep.RunReport;
import dev.lockstep.core.Cost;
import dev.lockstep.core.Round;
import dev.lockstep.core.internal.cost.Ledger;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link RunReport}. */
public record Run(
        String device,
        String algorithm,
        long seed,
        int rounds,
        double setupSeconds,
        double computeSeconds,
        double longestLaunchSeconds,
        long launches,
        long bytesUploaded,
        long bytesDownloaded,
        long peakBytes,
        @Nullable Ledger ledger)
        implements RunReport {
    @Override
    public List<Round> trace() {
        return ledger == null ? List.of() : List.copyOf(ledger.rounds());
    }

    @Override
    public Optional<Cost> cost() {
        return ledger == null ? Optional.empty() : Optional.of(ledger.total());
    }
}
