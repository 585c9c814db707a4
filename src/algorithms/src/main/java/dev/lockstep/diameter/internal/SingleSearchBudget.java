package dev.lockstep.diameter.internal;

/**
 * Decides when single searches close too few vertices, so that searching from all the open ones side by side is
 * quicker. It shapes the certificate, so it goes by counts alone and never by the machine.
 */
final class SingleSearchBudget {
    /** The searches between two decisions. */
    static final int USUAL_WINDOW = 12;

    /** Single searches go on until they have cost this part of what the others would, as bounds may close suddenly. */
    private static final int TRIAL_ONE_IN = 16;

    /** Sources share their levels, so the fewer levels there are, the more of them ride along in one search. */
    private static final int SHARING_BY_LEVELS = 256;

    /** Even with nothing shared, searches side by side keep more processors busy and tighten no bounds. */
    private static final int LEAST_SHARING = 2;

    private final int window;
    private final int vertices;
    private final boolean weighted;
    private int searches;
    private int nextDecision;
    private int openBefore;
    private double worth;

    SingleSearchBudget(int window, int vertices, boolean weighted) {
        this.window = window;
        this.vertices = vertices;
        this.weighted = weighted;
    }

    /** Counts a single search. It costs a sweep of the whole graph, however little it reaches. */
    void searched(int reached, long eccentricity) {
        long sharing = weighted ? 0 : SHARING_BY_LEVELS / (eccentricity + 1);
        worth += (double) reached / vertices / Math.max(LEAST_SHARING, sharing);
        searches++;
    }

    /** Is asked before each search, with the number of vertices still open. */
    boolean isExhausted(int open) {
        if (searches < nextDecision) {
            return false;
        }
        double sourcesForOneSearch = window / worth;
        boolean slow = searches > 0 && openBefore - open < sourcesForOneSearch * window;
        nextDecision = searches + window;
        openBefore = open;
        worth = 0;
        return slow && searches * sourcesForOneSearch * TRIAL_ONE_IN >= open;
    }
}
