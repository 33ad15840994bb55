package org.dmmshield.itest;

import static org.ops4j.pax.exam.CoreOptions.bundle;
import static org.ops4j.pax.exam.CoreOptions.composite;
import static org.ops4j.pax.exam.CoreOptions.junitBundles;
import static org.ops4j.pax.exam.CoreOptions.options;
import static org.ops4j.pax.exam.CoreOptions.systemPackages;
import static org.ops4j.pax.exam.CoreOptions.workingDirectory;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.ProbeBuilder;
import org.ops4j.pax.exam.TestProbeBuilder;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.Constants;

/** Tests that run inside Kura 5.6's OSGi platform, each with the package freshly installed. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public abstract class OnGateway {
    @Rule
    public final Gateway gateway = new Gateway();

    @Configuration
    public Option[] platform() throws IOException {
        try (Stream<Path> jars = Files.list(Path.of("target", "platform"))) {
            return options(
                    workingDirectory("target/exam"),
                    // The JAX-RS API imports these, and needs them only for links in XML.
                    systemPackages("javax.xml.bind.annotation", "javax.xml.bind.annotation.adapters"),
                    composite(jars.sorted().map(OnGateway::provision).toArray(Option[]::new)),
                    junitBundles());
        }
    }

    /** The probe cannot import our API, or a refresh would stop the running test. The {@link Rig} does that for it. */
    @ProbeBuilder
    public TestProbeBuilder probe(TestProbeBuilder probe) {
        return probe.setHeader(Constants.EXPORT_PACKAGE, OnGateway.class.getPackageName())
                .setHeader(
                        Constants.DYNAMICIMPORT_PACKAGE,
                        "org.assertj.*,org.eclipse.kura,org.eclipse.kura.*,org.junit,org.junit.*,org.ops4j.*,org.osgi.*");
    }

    private static Option provision(Path jar) {
        boolean fragment = jar.endsWith("slf4j-simple.jar");
        // Pax Exam's own bundles start at level 2, and need slf4j.
        return bundle(jar.toUri().toString()).startLevel(1).start(!fragment);
    }
}
