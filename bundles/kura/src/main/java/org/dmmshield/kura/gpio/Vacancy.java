package org.dmmshield.kura.gpio;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Gpio;
import org.dmmshield.api.board.GpioPin;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.Shield;
import org.eclipse.kura.gpio.GPIOService;
import org.eclipse.kura.gpio.KuraGPIOPin;

/** Finds out that terminals are free. Asking Kura for a pin with a direction would close it for whoever has it open. */
interface Vacancy {
    /** Kura 6 numbers a terminal as chip times this, plus line. */
    int TERMINALS_PER_CHIP = 1000;

    void require(Shield shield, Map<Line, Integer> numbers) throws ShieldException;

    static Vacancy of(GPIOService service, Gpio kernel) {
        // Kura 6 added this method to the service.
        boolean kura6 = Arrays.stream(service.getClass().getMethods())
                .anyMatch(method -> method.getName().equals("getAvailablePinDescriptions"));
        return kura6
                ? (shield, numbers) -> askKernel(kernel, shield, numbers)
                : (shield, numbers) -> askKura(service, numbers);
    }

    /** Kura 5 returns the pin as it is when no direction is given. */
    private static void askKura(GPIOService service, Map<Line, Integer> numbers) throws ShieldException {
        for (Map.Entry<Line, Integer> terminal : new EnumMap<>(numbers).entrySet()) {
            String name = Terminal.describe(terminal.getKey(), terminal.getValue());
            try {
                KuraGPIOPin present = service.getPinByTerminal(terminal.getValue());
                if (present != null && present.isOpen()) {
                    throw Terminal.taken(name);
                }
            } catch (RuntimeException | LinkageError e) {
                throw Terminal.lookUpFailure(name, e);
            }
        }
    }

    /** In Kura 6 every look-up can close a pin. But the kernel gives a line to one holder only, and names that holder. */
    private static void askKernel(Gpio kernel, Shield shield, Map<Line, Integer> numbers) throws ShieldException {
        Map<Line, GpioPin> lines = new EnumMap<>(Line.class);
        numbers.forEach((line, number) -> lines.put(
                line, new GpioPin.OnChip("gpiochip" + number / TERMINALS_PER_CHIP, number % TERMINALS_PER_CHIP)));
        try {
            kernel.pinsAt(shield, lines).open().close();
        } catch (ShieldException e) {
            throw new ShieldException("The kernel does not show the shield's terminals as free: " + e.getMessage(), e);
        }
    }
}
