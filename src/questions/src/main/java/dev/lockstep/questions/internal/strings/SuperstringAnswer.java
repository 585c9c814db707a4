package dev.lockstep.questions.internal.strings;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.Lockstep;
import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.StringSet;
import dev.lockstep.formats.internal.write.Text;
import dev.lockstep.questions.internal.Painter;
import dev.lockstep.questions.internal.Plurals;
import dev.lockstep.questions.internal.records.SavedJson;
import dev.lockstep.strings.Flip;
import dev.lockstep.strings.MaskedSuperstring;
import dev.lockstep.strings.Superstring;
import dev.lockstep.strings.internal.MaskedKmers;
import dev.lockstep.strings.internal.PlacedStrings;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** How {@code superstring} checks, prints and draws its two kinds of answer. */
public sealed interface SuperstringAnswer {
    void check(Lockstep lockstep, StringSet strings);

    void writeJson(StringSet strings, boolean withLists, JsonGenerator json) throws IOException;

    void writeText(StringSet strings, String algorithm, Text out) throws IOException;

    int lowerBound();

    int length();

    /** Returns the length of writing the strings, or the distinct k-mers, one after another. */
    long unpackedLength(StringSet strings);

    String summary();

    String draw(Painter painter, StringSet strings);

    private static void writeFigures(StringSet strings, int length, int lowerBound, Flip flip, JsonGenerator json)
            throws IOException {
        json.writeNumberField("length", length);
        json.writeNumberField("lowerBound", lowerBound);
        json.writeNumberField("totalLength", strings.totalLength());
        json.writeStringField("flip", flip.name().toLowerCase(Locale.ROOT));
    }

    private static String lengths(int length, int lowerBound) {
        return "superstring of " + Plurals.count(length, "character") + ", lower bound " + lowerBound;
    }

    /** A superstring of the strings themselves. */
    record OfStrings(Superstring superstring) implements SuperstringAnswer {
        static OfStrings parse(SavedJson result, Flip flip) {
            List<SavedJson> saved = result.get("placements").asList();
            int[] placements = new int[saved.size()];
            for (int i = 0; i < placements.length; i++) {
                int offset = saved.get(i).get("offset").asInt();
                if (saved.get(i).fieldNames().size() > 2) {
                    throw new CheckFailedException("placement " + (i + 1) + " has more than an offset and a flip");
                }
                if (offset < 0 || offset > Integer.MAX_VALUE / 2) {
                    throw new CheckFailedException("placement " + (i + 1) + " has the offset " + offset);
                }
                placements[i] = 2 * offset + (saved.get(i).get("flipped").asBoolean() ? 1 : 0);
            }
            return new OfStrings(new PlacedStrings(
                    result.get("superstring").asString(),
                    result.get("length").asInt(),
                    result.get("lowerBound").asInt(),
                    flip,
                    placements));
        }

        @Override
        public void check(Lockstep lockstep, StringSet strings) {
            lockstep.verify(strings, superstring);
        }

        @Override
        public void writeJson(StringSet strings, boolean withLists, JsonGenerator json) throws IOException {
            writeFigures(strings, superstring.length(), superstring.lowerBound(), superstring.flip(), json);
            if (withLists) {
                json.writeStringField("superstring", superstring.text());
                json.writeArrayFieldStart("placements");
                for (int i = 0; i < strings.size(); i++) {
                    json.writeStartObject();
                    json.writeNumberField("offset", superstring.offset(i));
                    json.writeBooleanField("flipped", superstring.isFlipped(i));
                    json.writeEndObject();
                }
                json.writeEndArray();
            }
        }

        @Override
        public void writeText(StringSet strings, String algorithm, Text out) throws IOException {
            if (strings.holdsSequences()) {
                out.add(">superstring sequences=" + strings.size() + " alg=" + algorithm + " flip="
                        + superstring.flip().name().toLowerCase(Locale.ROOT) + "\n");
            }
            out.add(superstring.text());
            out.add('\n');
        }

        /** Writes a row a string. Its last two columns count the bytes of UTF-8, as a string table does. */
        void writePlacements(StringSet strings, Text out) throws IOException {
            IntUnaryOperator bytesBefore = unitsBefore(
                    character -> character < 0x80 ? 1 : character < 0x800 ? 2 : character < 0x10000 ? 3 : 4);
            out.add("name\toffset\tlength\torientation\tbyte_offset\tbyte_length\n");
            for (int i = 0; i < strings.size(); i++) {
                int offset = superstring.offset(i);
                int firstByte = bytesBefore.applyAsInt(offset);
                out.add(strings.name(i) + "\t" + offset + "\t" + strings.length(i) + "\t"
                        + (superstring.isFlipped(i) ? "-" : "+") + "\t" + firstByte + "\t"
                        + (bytesBefore.applyAsInt(offset + strings.length(i)) - firstByte) + "\n");
            }
        }

        @Override
        public int lowerBound() {
            return superstring.lowerBound();
        }

        @Override
        public int length() {
            return superstring.length();
        }

        @Override
        public long unpackedLength(StringSet strings) {
            return strings.totalLength();
        }

        @Override
        public String summary() {
            return lengths(superstring.length(), superstring.lowerBound());
        }

        @Override
        public String draw(Painter painter, StringSet strings) {
            IntUnaryOperator charsBefore = unitsBefore(Character::charCount);
            return painter.superstring(
                    superstring.text(),
                    strings.size(),
                    i -> {
                        int from = charsBefore.applyAsInt(superstring.offset(i));
                        int to = charsBefore.applyAsInt(superstring.offset(i) + strings.length(i));
                        String name = strings.holdsSequences() ? strings.name(i) : strings.get(i);
                        return new Painter.Piece(name, from, to - from, superstring.isFlipped(i));
                    },
                    Plurals.count(strings.size(), "string") + " of " + strings.totalLength() + " characters in a "
                            + summary());
        }

        /** Turns offsets in code points into offsets in the units of an encoding. */
        private IntUnaryOperator unitsBefore(IntUnaryOperator unitsOfCharacter) {
            if (superstring.text().chars().allMatch(character -> character < 0x80)) {
                return offset -> offset;
            }
            int[] upTo = superstring.text().codePoints().map(unitsOfCharacter).toArray();
            Arrays.parallelPrefix(upTo, Math::addExact);
            return offset -> offset == 0 ? 0 : upTo[offset - 1];
        }
    }

    /** A masked superstring of their k-mers. */
    record OfKmers(MaskedSuperstring masked) implements SuperstringAnswer {
        static OfKmers parse(SavedJson result, Flip flip, int k, int minCount) {
            return new OfKmers(new MaskedKmers(
                    result.get("superstring").asString(),
                    result.get("lowerBound").asInt(),
                    flip,
                    k,
                    result.get("kmers").asInt(),
                    result.get("skipped").asInt(),
                    minCount,
                    minCount > 1 ? result.get("rare").asInt() : 0));
        }

        @Override
        public void check(Lockstep lockstep, StringSet strings) {
            lockstep.verify(strings, masked);
        }

        @Override
        public void writeJson(StringSet strings, boolean withLists, JsonGenerator json) throws IOException {
            writeFigures(strings, masked.length(), masked.lowerBound(), masked.flip(), json);
            json.writeNumberField("k", masked.k());
            json.writeNumberField("kmers", masked.kmers());
            json.writeNumberField("skipped", masked.skipped());
            if (masked.minCount() > 1) {
                json.writeNumberField("minCount", masked.minCount());
                json.writeNumberField("rare", masked.rare());
            }
            if (withLists) {
                json.writeStringField("superstring", masked.text());
            }
        }

        /** The header has the fields of KmerCamel's, from which its tools take k. */
        @Override
        public void writeText(StringSet strings, String algorithm, Text out) throws IOException {
            String mode = switch (masked.flip()) {
                case NONE -> "unidirectional";
                case REVERSE -> "reversible";
                case COMPLEMENT -> "bidirectional";
            };
            out.add(">maskedsuperstring k=" + masked.k() + " alg=" + algorithm + " mask=min-one mode=" + mode + "\n");
            out.add(masked.text());
            out.add('\n');
        }

        @Override
        public int lowerBound() {
            return masked.lowerBound();
        }

        @Override
        public int length() {
            return masked.length();
        }

        @Override
        public long unpackedLength(StringSet strings) {
            return (long) masked.kmers() * masked.k();
        }

        @Override
        public String summary() {
            String skipped = masked.skipped() == 0 ? "" : " (" + masked.skipped() + " ambiguous skipped)";
            String rare = masked.minCount() == 1 ? "" : " (" + masked.rare() + " rarer left out)";
            return Plurals.count(masked.kmers(), "distinct " + masked.k() + "-mer") + rare + skipped + " in a "
                    + lengths(masked.length(), masked.lowerBound());
        }

        @Override
        public String draw(Painter painter, StringSet strings) {
            String text = masked.text();
            int[] starts = IntStream.range(0, text.length())
                    .filter(i -> Character.isUpperCase(text.charAt(i)))
                    .toArray();
            return painter.superstring(
                    text,
                    starts.length,
                    i -> new Painter.Piece(Integer.toString(i + 1), starts[i], masked.k(), false),
                    summary());
        }
    }
}
