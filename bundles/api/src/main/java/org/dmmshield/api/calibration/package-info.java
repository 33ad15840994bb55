/**
 * A shield's calibration: the coefficients, the runs that find them, and the store that keeps them.
 *
 * <h2>Asking before a doubtful save</h2>
 *
 * A mistyped reference shows as a gain far from the factory's. Before saving, ask the store for the {@link
 * org.dmmshield.api.calibration.GainChange}s, show their sentences, and have a person confirm them:
 *
 * <pre>{@code
 * store.gainChanges(Map.of(report.scale(), report.after()));  // of a finished run
 * store.gainChanges(store.current().unsaved());               // of what save() would write
 * store.gainChanges(store.previewImport(file, force));        // of what importFile() would write
 * }</pre>
 *
 * The store never refuses a gain, so that scripts need no confirmation. A save repeats the sentences in its warnings.
 *
 * <h2>Keeping the meter until the circuit is back</h2>
 *
 * A run from {@link org.dmmshield.api.calibration.Calibrator#start} gives the meter back as it ends, when the last
 * reference is still on the probes. Where others use the meter, take a {@link
 * org.dmmshield.api.calibration.CalibrationSession} instead. It holds one reservation throughout:
 *
 * <pre>{@code
 * try (CalibrationSession session = calibrator.openSession()) {
 *     CalibrationRun run = session.start(scale);
 *     // Take the points. Then run.finish(), or run.close() to abandon it; others still get a fault.
 *     // Save, start further runs, and wait until the operator has connected the circuit again.
 * }
 * }</pre>
 */
@Export
@Version("1.1.0")
@NullMarked
package org.dmmshield.api.calibration;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
