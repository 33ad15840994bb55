package org.dmmshield.kura.cloud;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The form of the request handler. */
@ObjectClassDefinition(
        id = CloudComponent.PID,
        name = "DMM Shield Cloud Requests",
        description = "Answers DMM-V1 requests on every cloud connection: health, readings and calibration records.")
@interface CloudForm {
    @AttributeDefinition(
            name = "Allow calibration changes",
            description =
                    "Whether a request may import, revert or restore a calibration, or open an archive. Anybody whom the broker lets send requests to this gateway can then do so.")
    boolean allow_calibration() default false;
}
