package org.dmmshield.emulated;

import java.util.List;

/** What a guest is made of. The kernel is always for arm64; the programs may be 32-bit, as on Raspberry Pi OS. */
enum Machine {
    LINUX_6_1("bookworm", "bookworm", "arm64", "bcm2837-rpi-3-b", ""),
    /** A Zero 2 W, whose outputs keep their level when their program ends, as on Raspberry Pi's own kernels. */
    LINUX_6_12_ARMHF("trixie", "bookworm", "armhf", "bcm2837-rpi-zero-2-w", "pinctrl_bcm2835.persist_gpio_outputs=1"),
    NEWEST_LINUX("trixie-backports", "trixie", "arm64", "bcm2837-rpi-3-b", "pinctrl_bcm2835.persist_gpio_outputs=0");

    private final String kernelSuite;
    private final String systemSuite;
    private final String architecture;
    private final String deviceTree;
    private final String kernelOptions;

    Machine(String kernelSuite, String systemSuite, String architecture, String deviceTree, String kernelOptions) {
        this.kernelSuite = kernelSuite;
        this.systemSuite = systemSuite;
        this.architecture = architecture;
        this.deviceTree = deviceTree;
        this.kernelOptions = kernelOptions;
    }

    /** Returns the command that boots this machine, from the module's folder. */
    List<String> bootCommand(String scratch) {
        return List.of("./boot", scratch, kernelSuite, systemSuite, architecture, deviceTree, kernelOptions);
    }
}
