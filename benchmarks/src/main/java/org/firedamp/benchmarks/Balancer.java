package org.firedamp.benchmarks;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** One loopback address in front of servers that come and go, as a cluster's service is. It deals out connections. */
final class Balancer implements AutoCloseable {
    private final ServerSocket door = new ServerSocket(0, 200, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Supplier<List<Integer>> ports;
    private final AtomicInteger turn = new AtomicInteger();

    /** @param ports of the servers that are up at the moment */
    Balancer(Supplier<List<Integer>> ports) throws IOException {
        this.ports = ports;
        threads.execute(this::accept);
    }

    int port() {
        return door.getLocalPort();
    }

    private void accept() {
        try {
            while (true) {
                Socket client = door.accept();
                threads.execute(() -> connect(client));
            }
        } catch (IOException closed) {
            threads.shutdown();
        }
    }

    private void connect(Socket client) {
        List<Integer> up = ports.get();
        try (client;
                Socket server = up.isEmpty()
                        ? null
                        : new Socket(InetAddress.getLoopbackAddress(), up.get(turn.getAndIncrement() % up.size()))) {
            if (server != null) {
                threads.execute(() -> pass(client, server));
                pass(server, client);
            }
        } catch (IOException refused) {
            // The client sees its connection close.
        }
    }

    private static void pass(Socket from, Socket to) {
        try (from;
                to) {
            to.setTcpNoDelay(true);
            from.getInputStream().transferTo(to.getOutputStream());
        } catch (IOException broken) {
            // Closing both passes the break on.
        }
    }

    @Override
    public void close() throws IOException {
        door.close();
    }
}
