package org.dmmshield.simulator;

import java.nio.file.Path;
import java.util.Optional;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.simulation.Simulation;
import org.dmmshield.api.simulation.Simulator;
import org.osgi.service.component.annotations.Component;

/** Offers simulated boards as a service. */
@Component
public final class BoardSimulator implements Simulator {
    @Override
    public Simulation create(Shield shield, String serial, Optional<Path> eeprom, boolean virtualTime)
            throws ShieldException {
        byte[] newBoard = EepromImage.ofNewBoard(serial);
        Memory memory = eeprom.isPresent() ? Memory.inFile(eeprom.get(), newBoard) : Memory.copyOf(newBoard);
        return new SimulatedBoard(shield, serial, memory, virtualTime);
    }
}
