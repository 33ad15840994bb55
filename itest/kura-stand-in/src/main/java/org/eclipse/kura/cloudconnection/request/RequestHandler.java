package org.eclipse.kura.cloudconnection.request;

import org.eclipse.kura.KuraException;
import org.eclipse.kura.cloudconnection.message.KuraMessage;

public interface RequestHandler {
    KuraMessage doGet(RequestHandlerContext context, KuraMessage request) throws KuraException;

    KuraMessage doPut(RequestHandlerContext context, KuraMessage request) throws KuraException;

    KuraMessage doPost(RequestHandlerContext context, KuraMessage request) throws KuraException;

    KuraMessage doDel(RequestHandlerContext context, KuraMessage request) throws KuraException;

    KuraMessage doExec(RequestHandlerContext context, KuraMessage request) throws KuraException;
}
