package org.freeboard.web.internal;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Serves the page for one folder, to this machine alone. */
public final class PageServer implements AutoCloseable {
    private static final int THREADS = 6;
    private static final int FAULT = 500;

    private final HttpServer server;
    private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    private final Gate gate;
    private final Workspace workspace;
    private final Routes routes;

    private PageServer(Workspace workspace, int port, boolean allowProgram) throws IOException {
        this.workspace = workspace;
        routes = new Routes(workspace, allowProgram);
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
        gate = new Gate(server.getAddress().getPort());
    }

    /**
     * Starts a server on a port, or on any free one for 0.
     *
     * @throws java.net.BindException if the port is taken
     */
    public static PageServer start(Path folder, int port, boolean allowProgram) throws IOException {
        // Without a limit, a few connections that never finish a request would hold every thread.
        System.setProperty("sun.net.httpserver.maxReqTime", "60");
        PageServer page = new PageServer(new Workspace(folder), port, allowProgram);
        page.server.createContext("/", page::handle);
        page.server.setExecutor(page.threads);
        page.server.start();
        return page;
    }

    /** Returns the page's address, with its token. */
    public String address() {
        return gate.address();
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            respond(exchange).send(exchange);
        }
    }

    private Response respond(HttpExchange exchange) {
        try {
            String path = gate.admit(exchange);
            return routes.answer(exchange.getRequestMethod(), path, new Request(exchange));
        } catch (Refusal e) {
            return Response.error(e.status, String.valueOf(e.getMessage()));
        } catch (IllegalArgumentException e) {
            return Response.error(Refusal.BAD_REQUEST, workspace.shorten(String.valueOf(e.getMessage())));
        } catch (IOException e) {
            return Response.error(
                    FAULT,
                    "A file could not be read or written (" + workspace.shorten(String.valueOf(e.getMessage()))
                            + "). Check the folder's permissions and free space, and close any program that has the file open.");
        } catch (RuntimeException | VirtualMachineError e) {
            return Response.error(FAULT, fault(e));
        }
    }

    static String fault(Throwable failure) {
        return "Freeboard stopped on a fault of its own (" + failure.getClass().getSimpleName()
                + "). Please report it, with your input files.";
    }

    @Override
    public void close() {
        routes.stop();
        server.stop(0);
        threads.shutdownNow();
    }
}
