package org.dmmshield.itest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dmmshield.itest.Gateway.GPIO_SHIELD;
import static org.dmmshield.itest.Gateway.SIMULATED_SHIELD;
import static org.dmmshield.itest.Gateway.WIRE_COMPONENT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.kura.configuration.ConfigurableComponent;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import org.osgi.service.metatype.AttributeDefinition;
import org.osgi.service.metatype.MetaTypeService;
import org.osgi.service.metatype.ObjectClassDefinition;

public class FormsIT extends OnGateway {
    @Test
    public void everyConfigurableComponentHasAFormUnderItsPid() {
        List<ComponentDescriptionDTO> components = Registry.await(ServiceComponentRuntime.class)
                .getComponentDescriptionDTOs(gateway.bundles().toArray(Bundle[]::new))
                .stream()
                .filter(component ->
                        List.of(component.serviceInterfaces).contains(ConfigurableComponent.class.getName()))
                .toList();

        assertThat(components)
                .extracting(component -> component.name)
                .contains(GPIO_SHIELD, SIMULATED_SHIELD, WIRE_COMPONENT);
        assertThat(components).allSatisfy(component -> {
            String pid = component.name;
            assertThat(component.configurationPid).containsExactly(pid);
            assertThat(component.configurationPolicy).isEqualTo("require");
            assertThat(form(pid).getID()).isEqualTo(pid);
            assertThat(Registry.context().getBundle(component.bundle.id).getEntry("OSGI-INF/metatype/" + pid + ".xml"))
                    .as("the file that Kura looks for")
                    .isNotNull();
        });
    }

    @Test
    public void theScaleOptionsAreExactlyWhatIsAccepted() throws Exception {
        gateway.rig().addShield("bench", 0);
        String[] options = fields(WIRE_COMPONENT).get("scale").getOptionValues();
        Branch branch = gateway.addBranch("any", Map.of("shield", "bench", "scale", "none"));

        // The API's parser lists its choices when it refuses a name.
        String refusal = (String) branch.trigger().get("error");
        gateway.log().expect("Setting scale:");
        assertThat(options)
                .containsExactlyInAnyOrder(
                        refusal.replaceFirst(".*The choices are (.*)\\.", "$1").split(", "));

        for (String option : options) {
            Fields record = gateway.addBranch(option, Map.of("shield", "bench", "scale", option))
                    .trigger();
            assertThat(record.values()).as(option).doesNotContainKey("error");
        }
    }

    @Test
    public void theWireFormsDefaultsAreThoseOfAnEmptyConfiguration() throws Exception {
        assertThat(behaviourOfWire("declared", defaults(WIRE_COMPONENT))).isEqualTo(behaviourOfWire("empty", Map.of()));
    }

    @Test
    public void theSimulatedFormsDefaultsAreThoseOfAnEmptyConfiguration() throws Exception {
        Map<String, Object> declared = defaults(SIMULATED_SHIELD);
        // A test must not write there. The GPIO form's test covers this default.
        assertThat(declared.remove("state.directory"))
                .isEqualTo(defaults(GPIO_SHIELD).get("state.directory"));

        gateway.addShield(SIMULATED_SHIELD, "declared", declared);
        gateway.addShield(SIMULATED_SHIELD, "empty", Map.of());

        Inspector inspector = gateway.rig().inspector();
        assertThat(inspector.simulation("declared")).isEqualTo(inspector.simulation("empty"));
    }

    @Test
    public void theGpioFormsDefaultsAreThoseOfAnEmptyConfiguration() throws Exception {
        gateway.bundle("org.dmmshield.pi4j").stop();
        gateway.rig().inspector().offerEchoingGpio();

        List<Object> declared = behaviourOfGpio("declared", defaults(GPIO_SHIELD));

        assertThat(declared).isEqualTo(behaviourOfGpio("empty", Map.of()));
        assertThat(declared.get(0)).asString().startsWith("Setting enabled:");
        gateway.log().expect("Setting enabled:");
        gateway.log().expect("Asked for");
    }

    @Test
    public void thePinDefaultsAreThoseOfTheApi() throws Exception {
        Map<String, Object> expected = new HashMap<>();
        gateway.rig()
                .inspector()
                .defaultPins()
                .forEach((line, number) ->
                        expected.put("pin." + line.toLowerCase(Locale.ROOT).replace('_', '.'), number.toString()));

        Map<String, Object> declared = defaults(GPIO_SHIELD);
        declared.keySet().removeIf(key -> !key.startsWith("pin."));

        assertThat(declared).hasSize(8).isEqualTo(expected);
    }

    /** Returns the scale and sequence of three answers, and how many conversions they took. */
    private List<Object> behaviourOfWire(String name, Map<String, Object> settings) throws Exception {
        gateway.rig().addShield(name, 3.3);
        Branch branch = gateway.addBranch(name, with(settings, "shield", name));
        List<Object> behaviour = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            Fields record = branch.trigger();
            behaviour.addAll(List.of(record.get("scale"), record.get("sequence"), record.get("value") != null));
        }
        behaviour.add(gateway.rig().inspector().conversions(name));
        return behaviour;
    }

    /** Returns the fault as the settings are, and what is asked of the GPIO once the shield is switched on. */
    private List<Object> behaviourOfGpio(String name, Map<String, Object> settings) throws Exception {
        Form form = gateway.add(GPIO_SHIELD, name, settings);
        Branch branch = gateway.addBranch(name + " volts", Map.of("shield", name));
        Object untouched = branch.trigger().get("error");
        form.change(Map.of("enabled", true));
        Object enabled = branch.triggerUntil(record -> ((String) record.get("error")).startsWith("Asked for"))
                .get("error");
        // The next form wants the same pins.
        form.change(Map.of("enabled", false));
        return List.of(untouched, enabled);
    }

    /** Returns what Kura puts in a new component's configuration. */
    private Map<String, Object> defaults(String pid) {
        Map<String, Object> defaults = new HashMap<>();
        fields(pid).forEach((key, field) -> {
            if (field.getDefaultValue() != null) {
                String text = field.getDefaultValue()[0];
                defaults.put(
                        key,
                        switch (field.getType()) {
                            case AttributeDefinition.INTEGER -> Integer.valueOf(text);
                            case AttributeDefinition.BOOLEAN -> Boolean.valueOf(text);
                            default -> text;
                        });
            }
        });
        assertThat(defaults).isNotEmpty();
        return defaults;
    }

    private Map<String, AttributeDefinition> fields(String pid) {
        return Stream.of(form(pid).getAttributeDefinitions(ObjectClassDefinition.ALL))
                .collect(Collectors.toMap(AttributeDefinition::getID, field -> field));
    }

    private ObjectClassDefinition form(String pid) {
        return gateway.bundles().stream()
                .map(Registry.await(MetaTypeService.class)::getMetaTypeInformation)
                .filter(information -> Stream.of(information.getFactoryPids(), information.getPids())
                        .flatMap(Stream::of)
                        .anyMatch(pid::equals))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No form for " + pid))
                .getObjectClassDefinition(pid, null);
    }

    private static Map<String, Object> with(Map<String, Object> settings, String key, Object value) {
        Map<String, Object> all = new HashMap<>(settings);
        all.put(key, value);
        return all;
    }
}
