package org.dmmshield.kura.gpio;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.OpenPins;
import org.dmmshield.api.board.Shield;
import org.dmmshield.support.Texts;
import org.dmmshield.support.Worker;
import org.eclipse.kura.gpio.GPIOService;
import org.eclipse.kura.gpio.KuraGPIODirection;
import org.eclipse.kura.gpio.KuraGPIOMode;
import org.eclipse.kura.gpio.KuraGPIOPin;
import org.eclipse.kura.gpio.KuraGPIOTrigger;

/** The terminals of one GPIO service, for as long as that service is there. All shields share them. */
final class Terminals {
    private final GPIOService service;
    private final Vacancy vacancy;

    // Added to under this object's lock, but read by stop(), which must not wait for that lock.
    private final Set<HeldTerminals> held = ConcurrentHashMap.newKeySet();
    private volatile boolean stopped;

    Terminals(GPIOService service, Vacancy vacancy) {
        this.service = service;
        this.vacancy = vacancy;
    }

    static ShieldException noService() {
        return new ShieldException(
                "Kura's GPIO service is not running. Start Kura's GPIO bundle, " + "or set gpio.access to PI4J.");
    }

    boolean belongTo(GPIOService other) {
        return service.equals(other);
    }

    OpenPins open(Shield shield, Map<Line, Integer> numbers) throws ShieldException {
        HeldTerminals pins = reserve(shield, numbers);
        if (stopped) {
            // stop() may have missed these.
            pins.close();
            throw noService();
        }
        pins.open();
        return pins;
    }

    /** Closes all pins for good, each shield's on a thread of its own: a stuck call holds up nobody else. */
    void stop() {
        stopped = true;
        List<Worker> closers =
                held.stream().map(HeldTerminals::closeInBackground).toList();
        closers.forEach(Worker::awaitEnd);
    }

    /** Finds all eight pins before any is touched. One shield at a time, as Kura's table of pins has no lock. */
    private synchronized HeldTerminals reserve(Shield shield, Map<Line, Integer> numbers) throws ShieldException {
        requireApartFromOtherShields(numbers);
        vacancy.require(shield, numbers);
        Map<Line, Terminal> terminals = new EnumMap<>(Line.class);
        for (Line line : Line.values()) {
            terminals.put(line, find(line, Objects.requireNonNull(numbers.get(line), line.name())));
        }
        HeldTerminals pins = new HeldTerminals(shield.name(), terminals, held::remove);
        held.add(pins);
        return pins;
    }

    private void requireApartFromOtherShields(Map<Line, Integer> numbers) throws ShieldException {
        for (Map.Entry<Line, Integer> terminal : new EnumMap<>(numbers).entrySet()) {
            for (HeldTerminals other : held) {
                if (other.includes(terminal.getValue())) {
                    throw new ShieldException(Terminal.describe(terminal.getKey(), terminal.getValue())
                            + " is held by the shield " + Texts.quote(other.shield())
                            + ". Choose another pin, or disable that shield.");
                }
            }
        }
    }

    private Terminal find(Line line, int number) throws ShieldException {
        String name = Terminal.describe(line, number);
        try {
            KuraGPIOPin pin = line == Line.DO
                    ? service.getPinByTerminal(
                            number, KuraGPIODirection.INPUT, KuraGPIOMode.INPUT_PULL_DOWN, KuraGPIOTrigger.NONE)
                    : service.getPinByTerminal(
                            number, KuraGPIODirection.OUTPUT, KuraGPIOMode.OUTPUT_PUSH_PULL, KuraGPIOTrigger.NONE);
            if (pin == null) {
                throw new ShieldException(
                        name + " is unknown to Kura's GPIO service. Choose one of this gateway's terminals.");
            }
            if (pin.isOpen()) {
                throw Terminal.taken(name);
            }
            return new Terminal(line, number, pin);
        } catch (RuntimeException | LinkageError e) {
            throw Terminal.lookUpFailure(name, e);
        }
    }
}
