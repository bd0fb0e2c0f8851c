package org.moveover.zone.air;

import java.util.HexFormat;
import java.util.random.RandomGenerator;
import org.moveover.j2735.asn1.Octets;

/** The four random bytes by which a vehicle is known on the air for a while. */
public record TemporaryId(int value) {
    /** Stands for nobody. */
    public static final TemporaryId NONE = new TemporaryId(0);

    public static TemporaryId random(RandomGenerator random) {
        int value = random.nextInt();
        return value == NONE.value ? random(random) : new TemporaryId(value);
    }

    Octets octets() {
        return Octets.ofInt(value);
    }

    @Override
    public String toString() {
        return HexFormat.of().withUpperCase().toHexDigits(value);
    }
}
