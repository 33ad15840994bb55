package org.dmmshield.simulator;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.simulation.Simulation;
import org.dmmshield.api.simulation.Simulator;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** Offers simulated boards as a service. */
@Component
public final class BoardSimulator implements Simulator {
    /** Weak, since a simulation that its user has dropped needs no closing. A file that is held is never dropped. */
    private final Set<EepromFile> files = Collections.newSetFromMap(new WeakHashMap<>());

    @Override
    public Simulation create(Shield shield, String serial, Optional<Path> eeprom, boolean virtualTime)
            throws ShieldException {
        byte[] newBoard = EepromImage.ofNewBoard(serial);
        Memory memory = eeprom.isPresent() ? Memory.inFile(file(eeprom.get()), newBoard) : Memory.copyOf(newBoard);
        return new SimulatedBoard(shield, serial, memory, virtualTime);
    }

    /** Frees every file, so that the next version of this bundle can take it. */
    @Deactivate
    synchronized void deactivate() {
        files.forEach(EepromFile::close);
    }

    private synchronized EepromFile file(Path path) {
        EepromFile file = new EepromFile(path);
        files.add(file);
        return file;
    }
}
