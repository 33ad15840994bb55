package org.dmmshield.pi4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.dmmshield.api.board.GpioPin;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.Pins;
import org.dmmshield.api.board.Shield;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeripheralsTest extends OnFakeKernel {
    @BeforeEach
    void writeADeviceTree() throws IOException {
        text("soc/gpio@7e200000/compatible", "brcm,bcm2711-gpio");
        cells("soc/gpio@7e200000/pinctrl-0", 4);
        cells("soc/gpio@7e200000/uart1/phandle", 1);
        cells("soc/gpio@7e200000/uart1/brcm,pins", 14, 15);
        cells("soc/gpio@7e200000/i2c1/phandle", 2);
        text("soc/gpio@7e200000/i2c1/sda/pins", "gpio2\0gpio3");
        cells("soc/gpio@7e200000/spi0/phandle", 3);
        cells("soc/gpio@7e200000/spi0/brcm,pins", 9, 10, 11);
        cells("soc/gpio@7e200000/alt0/phandle", 4);
        cells("soc/gpio@7e200000/alt0/brcm,pins", 5);
        cells("soc/pinctrl@7d504100/bluetooth/phandle", 5);
        text("soc/pinctrl@7d504100/bluetooth/pins", "gpio24");

        cells("soc/serial@7e215040/pinctrl-0", 5, 1);
        text("soc/serial@7e215040/status", "okay");
        cells("soc/i2c@7e804000/pinctrl-0", 2);
        cells("soc/spi@7e204000/pinctrl-0", 3);
        text("soc/spi@7e204000/status", "disabled");
    }

    @ParameterizedTest
    @CsvSource({"14, serial@7e215040", "3, i2c@7e804000"})
    void warnsOnceBeforeAnyPinIsTaken(int number, String owner) throws Exception {
        kernel.before = event -> assertThat(log.problems()).hasSize(1);

        withRelayOn(number).open().close();
        withRelayOn(number).open().close();

        assertThat(log.problems())
                .singleElement()
                .asString()
                .contains("GPIO " + number + " (RLD) belongs to the peripheral \"" + owner + "\"");
    }

    @Test
    void isSilentOnADisabledPeripheralTheControllersOwnDefaultsAndAnotherControllersPins() throws Exception {
        withRelayOn(10).open().close();
        assertThat(log.problems()).isEmpty();
    }

    @Test
    void onAnotherBoardTheKernelsTableShowsThePeripheral() throws Exception {
        chip.label = "gpio2";
        Path controller = Files.createDirectories(directory.resolve("sys/kernel/debug/pinctrl/pinctrl-rockchip"));
        Files.writeString(controller.resolve("gpio-ranges"), """
                GPIO ranges handled:
                0: gpio1 GPIOS [32 - 63] PINS [32 - 63]
                0: gpio2 GPIOS [64 - 79] PINS [64 - 79]
                16: gpio2 GPIOS [80 - 95] PINS [100 - 115]
                """);
        Files.writeString(controller.resolve("pinmux-pins"), """
                pin 37 (gpio1-5): fe5a0000.i2c (GPIO UNCLAIMED) function i2c1 group i2c1-xfer
                pin 69 (gpio2-5): (MUX UNCLAIMED) (GPIO UNCLAIMED)
                pin 100 (gpio2-16): pinctrl (GPIO UNCLAIMED) (HOG) function gpio group defaults
                pin 101 (gpio2-17): fe660000.serial (GPIO UNCLAIMED) function uart2 group uart2m0-xfer
                """);
        Map<Line, GpioPin> pins = Wirings.each(line -> new GpioPin.OnChip("gpio2", line.defaultGpio()));
        pins.put(Line.RLD, new GpioPin.OnChip("gpio2", 14));

        header.pinsAt(Shield.named("bench", directory), pins).open().close();

        assertThat(log.problems())
                .singleElement()
                .asString()
                .contains("\"gpio2:17\" (RLI) belongs to the peripheral \"fe660000.serial\"");
    }

    private Pins withRelayOn(int number) {
        Map<Line, Integer> numbers = Wirings.usualPins();
        numbers.put(Line.RLD, number);
        return pins("bench", numbers);
    }

    private void text(String property, String value) throws IOException {
        Files.writeString(file(property), value + "\0");
    }

    private void cells(String property, int... values) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(4 * values.length);
        bytes.asIntBuffer().put(values);
        Files.write(file(property), bytes.array());
    }

    private Path file(String property) throws IOException {
        Path file = directory.resolve("sys/firmware/devicetree/base").resolve(property);
        Files.createDirectories(file.getParent());
        return file;
    }
}
