package org.dmmshield.simulator;

import java.util.SplittableRandom;
import org.dmmshield.api.Scale;

/** One board's imperfections: its noise, and on each scale the gain and offset that its factory block corrects. */
final class AnalogErrors {
    private static final double LEAST_GAIN_ERROR = 0.016;
    private static final double GREATEST_GAIN_ERROR = 0.029;
    private static final double LEAST_OFFSET = 1e-4;
    private static final double GREATEST_OFFSET = 5e-4;
    private static final double NOISE = 10e-6;

    /** MULT and ADD of each scale, in the order of a calibration block. */
    private final float[] coefficients;

    private final SplittableRandom random;

    private AnalogErrors(float[] coefficients, String serial) {
        this.coefficients = coefficients;
        random = new SplittableRandom(~serial.hashCode());
    }

    /** Returns the errors of the board that holds this image. */
    static AnalogErrors of(byte[] image, String fallbackSerial) {
        String serial = EepromImage.serial(image).orElse(fallbackSerial);
        float[] seeded = seededBy(serial);
        float[] coefficients = EepromImage.factoryCoefficients(image).orElse(seeded);
        for (int i = 0; i < coefficients.length; i += 2) {
            if (!Float.isFinite(coefficients[i]) || !Float.isFinite(coefficients[i + 1])) {
                System.arraycopy(seeded, i, coefficients, i, 2);
            }
        }
        return new AnalogErrors(coefficients, serial);
    }

    /** Returns the coefficients that a new board with this serial number needs. */
    static float[] seededBy(String serial) {
        SplittableRandom random = new SplittableRandom(serial.hashCode());
        float[] coefficients = new float[2 * Scale.values().length];
        for (Scale scale : Scale.values()) {
            double gainError = eitherSign(random, LEAST_GAIN_ERROR, GREATEST_GAIN_ERROR);
            double offset = eitherSign(random, LEAST_OFFSET, GREATEST_OFFSET) * scale.fullScale();
            coefficients[2 * scale.index()] = (float) (1 / (1 + gainError) - 1);
            coefficients[2 * scale.index() + 1] = (float) (FrontEnd.isAc(scale) ? Math.abs(offset) : offset);
        }
        return coefficients;
    }

    /** Returns 1 + MULT. */
    double gain(Scale scale) {
        return 1.0 + coefficients[2 * scale.index()];
    }

    double add(Scale scale) {
        return coefficients[2 * scale.index() + 1];
    }

    /** Returns the next noise sample as a share of full scale: bell-shaped, and never beyond three deviations. */
    double noise() {
        return NOISE * (random.nextDouble(-1, 1) + random.nextDouble(-1, 1) + random.nextDouble(-1, 1));
    }

    private static double eitherSign(SplittableRandom random, double least, double greatest) {
        return random.nextDouble(least, greatest) * (random.nextBoolean() ? 1 : -1);
    }
}
